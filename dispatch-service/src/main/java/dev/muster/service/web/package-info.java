/** The service's HTTP side. */
@NullMarked
package dev.muster.service.web;

import org.jspecify.annotations.NullMarked;
