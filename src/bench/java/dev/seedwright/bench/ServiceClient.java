package dev.seedwright.bench;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Talks to a service as a pipeline would. A refusal is an {@link IOException} that holds the problem document. */
public final class ServiceClient implements AutoCloseable {
    private static final String WAIT = "?wait=30";
    private static final Set<String> UNFINISHED = Set.of("QUEUED", "RUNNING");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI address;

    public ServiceClient(URI address) {
        this.address = address;
    }

    public URI address() {
        return address;
    }

    boolean isReady() throws InterruptedException {
        var request = HttpRequest.newBuilder(address.resolve("/actuator/health/readiness"));
        try {
            return http.send(request.build(), BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException notListeningYet) {
            return false;
        }
    }

    /** Uploads a sequence file and gives its id. */
    public String upload(Path file) throws IOException, InterruptedException {
        String name = URLEncoder.encode(file.getFileName().toString(), StandardCharsets.UTF_8);
        return send(request("sequences?name=" + name).POST(BodyPublishers.ofFile(file)))
                .required("id")
                .asString();
    }

    /** Submits a job to a collection such as {@code alignments}, and gives it once it has ended, well or not. */
    public JsonNode runJob(String collection, JsonNode body) throws IOException, InterruptedException {
        JsonNode job = send(request(collection + WAIT)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(body.toString())));
        while (UNFINISHED.contains(job.required("state").asString())) {
            job = get(collection + "/" + job.required("id").asString() + WAIT);
        }
        return job;
    }

    /** Gets a path below {@code /api/v1/}. */
    public JsonNode get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    public void download(String path, Path file) throws IOException, InterruptedException {
        Files.deleteIfExists(file);
        HttpResponse<Path> response = http.send(request(path).build(), BodyHandlers.ofFile(file));
        if (response.statusCode() != 200) {
            throw refusal(response, Files.readString(file));
        }
    }

    @Override
    public void close() {
        http.close();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve("/api/v1/" + path));
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
        if (response.statusCode() / 100 != 2) {
            throw refusal(response, response.body());
        }
        return JsonMapper.shared().readTree(response.body());
    }

    private static IOException refusal(HttpResponse<?> response, String body) {
        return new IOException(response.uri() + " answered " + response.statusCode() + ": " + body);
    }
}
