package dev.muster.service.web.streams;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import reactor.core.publisher.FluxSink;

/**
 * The way to a viewer's client. It takes one piece of text at a time, and the next only once the socket has all of that.
 *
 * <p>Micronaut's demand is no such bound. Given a piece on any thread but the channel's own, it asks for the next before it has counted
 * that one, so a sender that is faster than the channel's thread fills the memory outside the heap.
 */
final class Connection {
    /** The system would otherwise hold megabytes for each client that does not read. */
    private static final int SOCKET_BYTES = 128 << 10;

    private final Channel channel;
    private final FluxSink<EventText> response;
    private volatile Runnable onReady = () -> {};
    private volatile boolean writing;

    Connection(Channel channel, FluxSink<EventText> response) {
        this.channel = channel;
        this.response = response;
        channel.eventLoop().execute(() -> {
            if (channel.isActive()) {
                channel.config().setOption(ChannelOption.SO_SNDBUF, SOCKET_BYTES);
            }
        });
    }

    /** Runs, on any thread, whenever it may have become ready. */
    void onReady(Runnable listener) {
        onReady = listener;
        response.onRequest(count -> {
            if (!writing) {
                listener.run();
            }
        });
    }

    void onEnd(Runnable listener) {
        response.onDispose(listener::run);
    }

    boolean isReady() {
        return !writing && !response.isCancelled() && response.requestedFromDownstream() > 0;
    }

    /** Only while it is ready. */
    @SuppressWarnings("FutureReturnValueIgnored") // The listener hears of it.
    void send(EventText piece) {
        writing = true;
        channel.eventLoop().execute(() -> {
            response.next(piece);
            // Writes end in order, so this empty one ends when the piece has.
            channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(written -> {
                writing = false;
                onReady.run();
            });
        });
    }

    /** A piece that the socket has not taken would be held for as long as the connection lasts, so then that is cut. */
    void end() {
        channel.eventLoop().execute(() -> {
            if (writing) {
                cut();
            } else {
                response.complete();
            }
        });
    }

    /** Closes the socket first, so that the client cannot take half an event for the end of the stream. */
    @SuppressWarnings("FutureReturnValueIgnored") // The listener hears of it.
    void cut() {
        channel.close().addListener(closed -> response.complete());
    }
}
