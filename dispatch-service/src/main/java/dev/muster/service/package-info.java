/** Starts and stops the dispatch service. */
@NullMarked
package dev.muster.service;

import org.jspecify.annotations.NullMarked;
