package dev.seedwright.bench.alignment;

import dev.seedwright.bench.Folders;
import dev.seedwright.bench.Program.Usage;
import dev.seedwright.bench.ServiceProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A warm service, and alignment jobs on it that are timed from the POST to the answer that says they have ended. */
final class Product implements AutoCloseable {
    private static final int WARM_UP_JOBS = 6;
    private static final Workload EXAMPLES = new Workload(
            "examples", Path.of("examples/hg38.locus.fa.gz"), Path.of("examples/mm10.locus.fa.gz"), Scores.DNA, true);

    private final ServiceProcess service;
    private final Map<Path, String> uploads = new HashMap<>();
    private String lastJobId = "";

    record Job(JsonNode json, Usage usage) {
        String state() {
            return json.required("state").asString();
        }

        Job completed() throws IOException {
            if (!state().equals("COMPLETE")) {
                throw new IOException("the job did not complete: " + json);
            }
            return this;
        }

        double indexSeconds() {
            return json.requiredAt("/result/indexSeconds").asDouble();
        }
    }

    private Product(ServiceProcess service) {
        this.service = service;
    }

    /** Starts a service, lets it warm itself up, and has it align the examples until the JIT compiler has seen the aligner. */
    static Product start(List<String> jvmOptions) throws IOException, InterruptedException {
        var product = new Product(ServiceProcess.start(jvmOptions));
        try {
            product.service.awaitWarmUp();
            for (int i = 0; i < WARM_UP_JOBS; i++) {
                // Each number of threads takes its own paths, and a change of masking builds an index.
                product.run(product.request(EXAMPLES).put("threads", 1 + i % 2).put("masking", i < 2 ? "HARD" : "SOFT"))
                        .completed();
            }
        } catch (IOException | RuntimeException failure) {
            product.close();
            throw failure;
        }
        return product;
    }

    /** A request for one thread at the default effort. The workload's files are uploaded on first use. */
    ObjectNode request(Workload workload) throws IOException, InterruptedException {
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("reference", upload(workload.reference()))
                .put("query", upload(workload.query()))
                .put("minScore", workload.scores().minScore())
                .put("masking", workload.softMasked() ? "SOFT" : "NONE")
                .put("threads", 1);
        request.putObject("scoring").put("preset", workload.scores().preset());
        return request;
    }

    Job run(ObjectNode request) throws IOException, InterruptedException {
        double cpuBefore = service.cpuSeconds();
        long start = System.nanoTime();
        JsonNode job = service.client().runJob("alignments", request);
        double seconds = (System.nanoTime() - start) / 1e9;
        lastJobId = job.required("id").asString();
        return new Job(job, new Usage(seconds, service.cpuSeconds() - cpuBefore, service.peakBytes()));
    }

    void downloadLastJob(Path maf) throws IOException, InterruptedException {
        service.client().download("alignments/" + lastJobId + "/output?format=maf", maf);
    }

    long indexCacheBytes() throws IOException {
        return Folders.bytes(service.dataDirectory().resolve("indexes"));
    }

    @Override
    public void close() throws IOException {
        service.close();
    }

    private String upload(Path file) throws IOException, InterruptedException {
        if (!uploads.containsKey(file)) {
            uploads.put(file, service.client().upload(file));
        }
        return uploads.get(file);
    }
}
