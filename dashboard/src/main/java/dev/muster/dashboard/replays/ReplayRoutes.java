package dev.muster.dashboard.replays;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Json;
import dev.muster.formats.BadInputException;
import dev.muster.formats.TooLargeException;
import dev.muster.service.web.BodyDeadline;
import dev.muster.service.web.RequestLimit;
import dev.muster.simulator.kafka.Pace;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.annotation.Nullable;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.http.server.multipart.MultipartBody;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Starts, lists and stops replays. */
@Controller("/api/replays")
@Requires(beans = Replays.class)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ReplayRoutes {
    /** Each has its files on the disk. */
    private static final int MOST_UPLOADS = 16;

    private static final Duration TIME_TO_ARRIVE = Duration.ofMinutes(10);

    private final Replays replays;
    private final RequestLimit uploads = new RequestLimit(MOST_UPLOADS, "uploads");

    /** Takes a request's files. */
    private interface Receiving {
        void into(UploadedFiles files, Upload upload) throws IOException;
    }

    ReplayRoutes(Replays replays) {
        this.replays = replays;
    }

    /** The body is the file, unless the query names a built-in example or a plan to run again. */
    @Post(consumes = MediaType.ALL)
    HttpResponse<byte[]> raw(HttpRequest<?> request, @Nullable @Body InputStream body) throws Exception {
        InputStream in = body == null ? InputStream.nullInputStream() : body;
        Receiving receiving = (files, upload) -> {
            if (upload.example() == null && upload.again() == null) {
                files.add("file", upload.fileName("upload"), in);
            }
        };
        return BodyDeadline.answering(in, () -> start(request, receiving));
    }

    /** A form can carry a table of zone centres and a map beside the file, and with a plan the files that it names. */
    @Post(consumes = MediaType.MULTIPART_FORM_DATA)
    HttpResponse<byte[]> form(HttpRequest<?> request, @Body MultipartBody form) throws Exception {
        return start(request, (files, upload) -> files.add(form));
    }

    private HttpResponse<byte[]> start(HttpRequest<?> request, Receiving receiving) throws Exception {
        List<String> notes = new ArrayList<>();
        try (UploadedFiles files = new UploadedFiles()) {
            Upload upload = new Upload(request.getParameters().asMap());
            ReplayJob job = uploads.call(() -> {
                BodyDeadline.within(TIME_TO_ARRIVE, () -> receiving.into(files, upload));
                return launch(upload, files, notes::add);
            });
            return HttpResponse.accepted().body(Json.bytes(json -> write(json, job, notes)));
        } catch (BadInputException | InvalidRecordException e) {
            throw new HttpStatusException(
                    e instanceof TooLargeException ? HttpStatus.REQUEST_ENTITY_TOO_LARGE : HttpStatus.BAD_REQUEST,
                    e.getMessage());
        }
    }

    private ReplayJob launch(Upload upload, UploadedFiles files, Consumer<String> notes) throws Exception {
        String again = upload.again();
        if (again != null) {
            return repeat(again, upload, notes);
        }
        if (upload.example() != null) {
            return replays.start(upload.stem(""), upload.pace(Double.POSITIVE_INFINITY), () -> upload.builtIn(notes));
        }
        return replays.start(
                upload.stem(files.main().name()),
                upload.pace(Double.POSITIVE_INFINITY),
                () -> upload.read(files, notes));
    }

    /** The earlier run stops, unless it is the demo's own. */
    private ReplayJob repeat(String run, Upload upload, Consumer<String> notes) throws Exception {
        ReplayJob earlier = replays.job(run);
        PlanRun plan = replays.plan(run);
        ReplayJob job = replays.start(
                run.replaceFirst("-[^-]*$", ""),
                upload.pace(earlier.firstPace),
                () -> plan.again(upload.values(), upload.seed(), notes));
        if (!earlier.own) {
            earlier.stopPlaying();
        }
        return job;
    }

    @Get
    byte[] list() {
        return Json.bytes(json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("items");
            for (ReplayJob job : replays.jobs()) {
                write(json, job, List.of());
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    @Delete
    HttpResponse<Void> stop(@QueryValue String run) {
        replays.job(run).stop();
        return HttpResponse.noContent();
    }

    private static void write(JsonGenerator json, ReplayJob job, List<String> notes) throws IOException {
        json.writeStartObject();
        json.writeStringField("run", job.run);
        json.writeStringField("state", job.state().toString());
        json.writeBooleanField("queued", job.isQueued());
        json.writeNumberField("windows", job.windows());
        json.writeNumberField("done", job.done());
        json.writeStringField("pace", spelled(job.pace.get()));
        json.writeStringField("message", job.message());
        json.writeBooleanField("plan", job.plan != null);
        json.writeFieldName("notes");
        json.writeArray(notes.toArray(String[]::new), 0, notes.size());
        json.writeEndObject();
    }

    /** As the parameter takes it. */
    private static String spelled(double pace) {
        return pace == Pace.MAX
                ? "max"
                : BigDecimal.valueOf(pace).stripTrailingZeros().toPlainString();
    }
}
