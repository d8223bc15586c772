package dev.seedwright.service;

import static dev.seedwright.service.Client.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.seedwright.service.reference.Examples;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DesignApiTest {
    private static final String ALIGNMENT = "{'reference': '%s', 'query': '%s', 'seedsFrom': '%s'}";

    private final Client client = TestService.shared().client();

    @Test
    void aCanceledDesignKeepsItsBestSeedsForExportAndAlignment() {
        String id = client.submit(
                        "designs",
                        "{'count': 3, 'weight': 10, 'maxSpan': 24, 'model': {'match': 0.7}, 'timeLimitSeconds': 60}")
                .id();
        String set = client.upload(">a\nACGTTGCAAGGCTTAACCGGATATCGCGTAGCTAGCTTAGGCAT\n");

        eventually().until(() -> client.job(id).at("/result/seeds").size() == 3);
        assertThat(client.submit("alignments", ALIGNMENT, set, set, id).problem(400))
                .contains("seedsFrom", "RUNNING");
        JsonNode seeds = client.cancel(id).at("/result/seeds");

        assertThat(seeds).hasSize(3);
        assertThat(client.get("designs/" + id + "/seeds?format=last")
                        .expect(200)
                        .text())
                .contains(seeds.valueStream().map(JsonNode::asString).toList());
        assertThat(client.get("designs/" + id + "/seeds?format=iedera")
                        .expect(200)
                        .text())
                .contains("#");
        assertThat(client.get("designs/" + id + "/seeds?format=blast").problem(400))
                .startsWith("format: ");
        String alignment = client.submit("alignments", ALIGNMENT, set, set, id).id();
        assertThat(client.await(alignment, "COMPLETE").at("/request/seeds")).isEqualTo(seeds);
    }

    @Test
    void aProteinDesignGoesToAnAlignmentByItsId() {
        String id = client.submit(
                        "designs",
                        "{'weight': 3, 'maxSpan': 6, 'symbols': 'x', 'subsetSymbols': ['x=KR DE ST ILV'], 'model': {'preset': 'BLOSUM62'}, 'steps': 10}")
                .id();
        String set = client.upload(">p\nMKVLAAGIVGLLLAQEPSFEDIRKHWYCNTMDERWHFPQ\n");

        JsonNode design = client.await(id, "COMPLETE").get("result");
        JsonNode alignment = client.await(
                client.submit("alignments", ALIGNMENT, set, set, id).id(), "COMPLETE");

        assertThat(alignment.at("/request/subsetSeeds")).hasSize(1).isEqualTo(design.get("seeds"));
        assertThat(alignment.at("/request/subsetSymbols")).isEqualTo(design.get("subsetSymbols"));
        assertThat(alignment.at("/result/alignmentCount").asInt()).isEqualTo(1);
        assertThat(client.submit("alignments", ALIGNMENT, Examples.HUMAN, Examples.MOUSE, id)
                        .problem(400))
                .startsWith("seedsFrom: has seeds for proteins");
        assertThat(client.get("designs/" + id + "/seeds").expect(200).text())
                .startsWith("#lastdb -p\n")
                .contains("x  A RK N DE ");
        assertThat(client.get("designs/" + id + "/seeds?format=lastz").problem(400))
                .contains("amino acids");
    }

    @Test
    void aDesignInAReferenceIsEvaluatedThereAndGoesToAnAlignment() {
        String similarities =
                "'reference': '" + Examples.HUMAN + "', 'model': {'match': 0.7, 'transition': 0.15}, 'details': false";
        String id = client.submit("designs", "{'count': 2, 'hitsPerPosition': 8, 'steps': 100, " + similarities + "}")
                .id();

        JsonNode design = client.await(id, "COMPLETE").get("result");
        int maxHits = design.at("/inReference/maxHits").asInt();
        String evaluated = client.submit(
                        "evaluations",
                        "{'seeds': %s, 'maxHits': %d, " + similarities + "}",
                        design.get("seeds"),
                        maxHits)
                .id();
        String aligned = client.submit("alignments", ALIGNMENT, Examples.HUMAN, Examples.MOUSE, id)
                .id();

        JsonNode evaluation = client.await(evaluated, "COMPLETE").get("result");
        assertThat(evaluation.get("sensitivity").asDouble())
                .isCloseTo(design.get("sensitivity").asDouble(), within(0.02));
        assertThat(evaluation.at("/inReference/hitsPerPosition").asDouble()).isBetween(5.0, 8.0);
        JsonNode alignment = client.await(aligned, "COMPLETE");
        assertThat(alignment.at("/request/seeds")).isEqualTo(design.get("seeds"));
        assertThat(alignment.at("/result/alignmentCount").asInt()).isPositive();
    }

    @Test
    void aLosslessDesignGivesItsProvenWeightOrFailsWithTheReason() {
        String found = client.submit("designs", "{'losslessMismatches': 2, 'length': 25}")
                .id();
        String ruledOut = client.submit("designs", "{'losslessMismatches': 2, 'length': 25, 'weight': 13}")
                .id();

        JsonNode result = client.await(found, "COMPLETE").get("result");
        assertThat(result.get("weight").asInt()).isEqualTo(12);
        assertThat(result.get("provenOptimal").asBoolean()).isTrue();
        assertThat(result.at("/lossless/holds").asBoolean()).isTrue();
        assertThat(client.await(ruledOut, "FAILED").at("/error/detail").asString())
                .contains("no seed of weight 13");
    }

    @Test
    void seedsComeOnlyFromADesign() {
        assertThat(client.submit("alignments", ALIGNMENT, Examples.HUMAN, Examples.MOUSE, Examples.ALIGNMENT)
                        .problem(400))
                .startsWith("seedsFrom: ")
                .contains("/api/v1/designs");
    }

    @Test
    void anImpossibleDesignIsRefused() {
        assertThat(client.submit("designs", "{'weight': 12, 'maxSpan': 11, 'model': {'match': 0.7}}")
                        .problem(400))
                .contains("maxSpan");
    }
}
