package dev.seedwright.site;

import static dev.seedwright.site.Rearranged.randomBases;
import static org.assertj.core.api.Assertions.assertThat;

import dev.seedwright.engine.sequence.Alphabet;
import dev.seedwright.engine.sequence.Simulation;
import dev.seedwright.service.Client;
import dev.seedwright.service.TestService;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** The site knows a warning by its words. So each test provokes a real one, and follows its button to what was missing. */
@ExtendWith(InChromium.class)
class RemediesTest {
    private static final String GENOME = Rearranged.REFERENCE;
    private static final String GENE = GENOME.substring(1000, 1300);

    private final Client client = TestService.shared().client();
    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void aMaskedGeneIsFoundWithoutMasking(Browser browser) {
        open(browser, fasta(GENOME.replace(GENE, GENE.toLowerCase(Locale.ROOT))), fasta(GENE), "");
        browser.awaitText("No alignments were found");
        browser.find(".notice a").sendKeys(Keys.ENTER);
        assertThat(browser.field("Masking").isDisplayed()).isTrue();

        JsonNode job = submit(browser, "Search");
        assertThat(job.at("/request/masking").asString()).isEqualTo("NONE");
        browser.awaitFirstCells("Alignments", "s0");
    }

    @Test
    void furtherCopiesAreSought(Browser browser) {
        open(browser, fasta(8, _ -> randomBases(random, 200) + GENE), fasta(GENE), ", 'maxDepth': 2");
        browser.press("Seek more copies");

        assertThat(alignments(submit(browser, "Search"))).isEqualTo(8);
    }

    @Test
    void commonerSeedsAreAllowed(Browser browser) {
        int maxHits = GENOME.length() / 256 / 4;
        open(browser, fasta(GENOME), fasta(GENE), ", 'seeds': ['1111'], 'adaptive': false, 'maxHits': " + maxHits);
        browser.press("Allow commoner seeds");

        JsonNode job = submit(browser, "Search");
        assertThat(job.at("/request/maxHits").asInt()).isEqualTo(10 * maxHits);
        assertThat(job.at("/request/adaptive").asBoolean()).isFalse();
        assertThat(job.at("/result/warnings")).isEmpty();
    }

    @Test
    void aShortProbeIsPlacedWithMismatchesOrAllowedAHigherEvalue(Browser browser) {
        String probe = GENE.substring(0, 8) + (GENE.charAt(8) == 'A' ? 'C' : 'A') + GENE.substring(9, 16);
        String run = open(browser, fasta(GENOME), fasta(probe), ", 'maxEvalue': 1e-3");
        browser.press("Place them with mismatches");
        assertThat(alignments(submit(browser, "Place"))).isPositive();

        browser.open(client.address(), "runs/" + run);
        browser.press("Allow E-values up to 10");
        JsonNode job = submit(browser, "Search");
        assertThat(job.at("/request/maxEvalue").asDouble()).isEqualTo(10);
        assertThat(job.at("/result/minScore").asInt())
                .isLessThan(client.job(run).at("/result/minScore").asInt());
    }

    @Test
    void biasedAlignmentsAreShownByTheirScores(Browser browser) {
        Simulation residues = new Simulation(1, Alphabet.PROTEIN);
        IntFunction<String> protein = number -> number > 0
                ? residues.letters(300)
                : residues.letters(
                        150, code -> "KEQR".indexOf(Alphabet.PROTEIN.letters().charAt(code)) < 0 ? 0 : 1);
        String run = open(browser, fasta(50, protein), fasta(20, protein), ", 'maxEvalue': 1e-3, 'masking': 'NONE'");
        browser.press("Go by score alone");

        assertThat(alignments(submit(browser, "Search"))).isGreaterThan(alignments(client.job(run)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void moreAlignmentsAreAllowedAfterAWarningOrAFailure(boolean truncate, Browser browser) {
        String copies = fasta(8, _ -> randomBases(random, 200) + GENE);
        open(browser, copies, fasta(GENE), ", 'maxAlignments': 2, 'truncate': " + truncate);
        browser.press("Allow more alignments");

        assertThat(alignments(submit(browser, "Search"))).isEqualTo(8);
    }

    @Test
    void genomesThatDrownInRepeatsAreComparedOneToOne(Browser browser) {
        String genome = fasta(40, _ -> randomBases(random, 700) + GENE + randomBases(random, 700));
        open(browser, genome, genome, "");
        browser.press("Compare them one to one");

        JsonNode job = submit(browser, "Compare");
        assertThat(job.at("/request/mapping").asString()).isEqualTo("ONE_TO_ONE");
        assertThat(alignments(job)).isEqualTo(40);
    }

    private static String fasta(String letters) {
        return fasta(1, _ -> letters);
    }

    private static String fasta(int records, IntFunction<String> letters) {
        return IntStream.range(0, records)
                .mapToObj(number -> ">s" + number + "\n" + letters.apply(number) + "\n")
                .collect(Collectors.joining());
    }

    private String open(Browser browser, String reference, String query, String moreFields) {
        String run = client.submit(
                        "alignments?wait=120",
                        "{'reference': '%s', 'query': '%s'" + moreFields + "}",
                        client.upload(reference),
                        client.upload(query))
                .id();
        browser.open(client.address(), "runs/" + run);
        return run;
    }

    private JsonNode submit(Browser browser, String verb) {
        browser.find("form button.primary");
        browser.press(verb);
        return client.await(browser.awaitRun(), "COMPLETE");
    }

    private static int alignments(JsonNode job) {
        return job.at("/result/alignmentCount").asInt();
    }
}
