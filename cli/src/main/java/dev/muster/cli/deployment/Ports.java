package dev.muster.cli.deployment;

import dev.muster.formats.BadInputException;
import dev.muster.simulator.FailureException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Locale;

/** Local ports: checked before anything slow is started. */
public final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    public static InetSocketAddress loopback(int port, String option) {
        return address(LOOPBACK, port, option);
    }

    static InetSocketAddress address(String host, int port, String option) {
        if (port < 0 || port > 65_535) {
            throw new BadInputException(option + " is " + port + "; it must be from 0 to 65535");
        }
        return new InetSocketAddress(host, port);
    }

    /** Returns the port, which for port 0 is one that was free just now. */
    static int requireFree(InetSocketAddress address, String option) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address);
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new FailureException(
                    "cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                            + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT)
                            + "; stop what is using the port, or choose another with " + option,
                    e);
        }
    }

    static int forABroker(int wanted) {
        return requireFree(loopback(wanted, "--kafka-port"), "--kafka-port");
    }

    public static int free() {
        return requireFree(loopback(0, ""), "another try");
    }

    /** The usual port if it is free, else any. */
    public static int preferring(int usual) {
        try {
            return requireFree(loopback(usual, ""), "");
        } catch (FailureException taken) {
            return free();
        }
    }
}
