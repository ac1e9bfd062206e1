package dev.muster.solver;

import org.jspecify.annotations.Nullable;

/**
 * The part of a problem where resources are scarce: the requests that some maximum matching leaves out, and all that
 * they can reach. Every maximum matching pairs all those resources with those requests, and serves every other
 * request elsewhere (Dulmage and Mendelsohn). Found by one alternating search from the unserved requests.
 */
final class Scarcity {
    final boolean[] request;
    final boolean[] resource;

    /** The matching must be maximum. */
    Scarcity(Pairs pairs, Matching matching) {
        request = new boolean[pairs.from.size];
        resource = new boolean[pairs.to.size];
        Sweep sweep = new Sweep(pairs);
        int next = 0;
        for (int unserved = 0; unserved < request.length; unserved++) {
            if (matching.resourceOf[unserved] != Matching.NONE) {
                continue;
            }
            request[unserved] = true;
            sweep.takeAll(unserved);
            for (; next < sweep.count; next++) {
                int rival = matching.requestOf[sweep.taken[next]];
                resource[sweep.taken[next]] = true;
                request[rival] = true;
                sweep.takeAll(rival);
            }
        }
    }

    /** Each request's connected group within the scarce part, by index; null outside it, or with nothing in reach. */
    @Nullable
    Shortage[] groups(Pairs pairs) {
        Sweep resources = new Sweep(pairs);
        Sweep requests = new Sweep(pairs.reversed());
        for (int site = 0; site < request.length; site++) {
            if (!request[site]) {
                requests.remove(site);
            }
        }
        @Nullable Shortage[] groups = new Shortage[request.length];
        int[] siteOf = pairs.from.siteOfIndex();
        int number = 0;
        for (int index = 0; index < siteOf.length; index++) {
            if (!request[siteOf[index]] || groups[index] != null) {
                continue;
            }
            int firstRequest = requests.count;
            int firstResource = resources.count;
            resources.takeAll(siteOf[index]);
            for (int nextResource = firstResource, nextRequest = firstRequest; nextResource < resources.count; ) {
                requests.takeAll(resources.taken[nextResource++]);
                while (nextRequest < requests.count) {
                    resources.takeAll(requests.taken[nextRequest++]);
                }
            }
            if (resources.count > firstResource) {
                Shortage group = new Shortage(++number, requests.count - firstRequest, resources.count - firstResource);
                for (int i = firstRequest; i < requests.count; i++) {
                    groups[pairs.from.index[requests.taken[i]]] = group;
                }
            }
        }
        return groups;
    }
}
