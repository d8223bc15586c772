package dev.seedwright.site;

import static dev.seedwright.site.Rearranged.randomBases;
import static dev.seedwright.site.Rearranged.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import dev.seedwright.service.Client;
import dev.seedwright.service.TestService;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Each of a biologist's tasks, from an empty form to the answer. */
@ExtendWith(InChromium.class)
class TasksTest {
    private static final String REFERENCE = Rearranged.REFERENCE;
    private static final String AMINO_ACIDS = "ARNDCQEGHILKMFPSTWYV";

    /** One for each amino acid. TGA is a tryptophan only in genetic codes such as 4. */
    private static final List<String> CODONS =
            List.of("GCT CGT AAT GAT TGT CAA GAA GGT CAT ATT CTG AAA ATG TTT CCG TCT ACC TGA TAT GTT".split(" ", -1));

    private final Client client = TestService.shared().client();
    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void aPastedGeneIsSearchedForAndItsHitsAreReadAndSaved(Browser browser) {
        String gene = randomBases(random, 13_000);
        String inverted = reverseComplement(gene.substring(0, 500) + gene.substring(503));
        String spacer = "N".repeat(100);
        store(
                "two copies.fa",
                ">whole an <b>inverted</b> copy\n" + spacer + inverted + "\n>part\n" + gene.substring(0, 1300)
                        + spacer.repeat(500));
        browser.open(client.address(), "new");
        browser.paste("Pasted query", gene.replaceAll(".{70}", "$0\n"));
        browser.choose("Reference", "two copies.fa");
        browser.type("Highest E-value", "1e-10");
        browser.press("Search");

        browser.awaitFirstCells("Alignments", "wholean <b>inverted</b> copy", "part");
        assertThat(browser.find("h1").getText())
                .startsWith("Pasted " + gene.substring(0, 10))
                .endsWith("against two copies.fa");
        assertThat(browser.rows("Alignments").getFirst())
                .containsSequence("101–13,097", "−", "1–13,000", "100%", ">99.9%");
        assertThat(browser.rows("Alignments").getLast()).containsSequence("1–1,300", "+", "1–1,300", "10%", "100.0%");
        assertThat(browser.text()).contains("What this search can find");
        assertThat(browser.download("Save the hits as FASTA").replace("\n", ""))
                .contains(">whole:101-13097/rc query=sequence1 an <b>inverted</b> copy" + reverseComplement(inverted));

        // The best hit's bar is the first under the ruler.
        WebElement bars = browser.find("figure .chart");
        browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", bars);
        new Actions(browser.driver())
                .moveToElement(bars, 0, 37 - bars.getSize().height / 2)
                .click()
                .perform();
        assertThat(browser.letters().getFirst()).startsWith("Query", "1");
        browser.letters().forEach(line -> AlignmentPageTest.assertLettersOf(line, gene, spacer + inverted));
        browser.find("dialog").findElement(By.xpath(".//button[.='Next']")).sendKeys(Keys.ENTER);
        browser.awaitText("Columns 12,001–13,000");
        assertThat(browser.letters().getFirst()).startsWith("Query", "12001");
        browser.letters().forEach(line -> AlignmentPageTest.assertLettersOf(line, gene, spacer + inverted));
        browser.press("Next hit");
        browser.awaitText("1,300 of 1,300");
        browser.press("Show in the dot plot");
        browser.awaitText("The plot's view has 1 alignment.");
    }

    @Test
    void proteinsAreListedByQueryWithPositivesAndWithoutStrandsOrSam(Browser browser) {
        List<String> proteins = List.of(residues(120), "WCW" + residues(40) + "IWDWGW" + residues(51) + "WCW");
        store("proteome", ">first a kinase\n" + proteins.get(0) + "\n>second a porin\n" + proteins.get(1));
        browser.open(client.address(), "new/search");
        // I with V and D with E score above zero, and G with L below.
        browser.paste(
                "Pasted query",
                ">one\n%s\n>lost an orphan\n%s\n>two changed\n%s"
                        .formatted(
                                proteins.get(0), residues(90), proteins.get(1).replace("IWDWGW", "VWEWLW")));
        browser.choose("Reference", "proteome");
        browser.type("Highest E-value", "1e-10");
        browser.press("Search");

        browser.awaitFirstCells("Queries with hits", "one", "twochanged");
        browser.awaitFirstCells("Queries with no hit", "lostan orphan");
        assertThat(browser.rows("Queries with hits").getLast())
                .containsSequence("103", "1", "100%", "seconda porin", "97.1%");
        assertThat(browser.text()).contains("one and 2 more against proteome").doesNotContain("Strand");
        browser.press("one");
        browser.awaitFirstCells("Alignments", "firsta kinase");
        browser.press("Next query");
        browser.awaitFirstCells("Alignments", "seconda porin");
        browser.await(
                () -> browser.driver().switchTo().activeElement().getText().equals("Next query"));

        browser.press("Letters of alignment 1");
        browser.awaitText("102 of 103");
        assertThat(browser.find("pre.letters").getText()).contains("+W+W W");
        browser.driver().navigate().back();
        browser.await(() -> browser.driver().findElements(By.tagName("dialog")).isEmpty());

        browser.press("Download");
        assertThat(browser.options("Format"))
                .map(Object::toString)
                .contains("MAF")
                .doesNotContain("SAM");
        browser.choose("Format", "FASTA of the whole records that were hit");
        assertThat(browser.download("Save the file").replace("\n", "")).isEqualTo(">second a porin" + proteins.get(1));

        browser.type("Query record", "O");
        browser.press("Apply");
        assertThat(browser.errorOf("Query record")).startsWith("Several records fit");
        browser.type("Query record", "ORPH");
        browser.find("datalist option[value=lost]:only-child");
        browser.press("Apply");
        browser.awaitText("This query has no hit.");
        assertThat(browser.driver().getCurrentUrl()).endsWith("?query=lost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Query", "Ref"})
    void dnaWithFrameshiftsIsSearchedWithProteinsInEitherRole(String rowOfDna, Browser browser) {
        String protein = "MW" + residues(146) + "CW";
        String codons = protein.chars()
                .mapToObj(residue -> CODONS.get(AMINO_ACIDS.indexOf(residue)))
                .collect(Collectors.joining());
        String dna = reverseComplement("TAATAA" + codons.substring(0, 150) + "C" + codons.substring(150, 300)
                + codons.substring(301) + "TAATAA");
        boolean dnaQuery = rowOfDna.equals("Query");
        store("for " + rowOfDna, ">target\n" + (dnaQuery ? protein : dna));
        browser.open(client.address(), "new");
        browser.paste("Pasted query", dnaQuery ? dna : protein);
        browser.choose("Reference", "for " + rowOfDna);
        browser.choose("Genetic code", "4: Mold and protozoan mitochondrial, Mycoplasma");
        browser.press("Search");

        browser.press("Download");
        assertThat(browser.options("Format"))
                .map(Object::toString)
                .contains("PAF")
                .doesNotContain("SAM", "PSL", "AXT", "Chain");
        browser.press("Close");
        browser.press("Letters of alignment 0");
        browser.awaitText("Frameshifts\n2");
        browser.field("Show codons").sendKeys(Keys.SPACE);
        List<String> lines = browser.find("pre.letters").getText().lines().toList();
        int next = dna.length() - 6;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith(rowOfDna + " ")) {
                List<String> words = List.of(lines.get(i).split(" +", -1));
                int last = Integer.parseInt(words.getLast());
                String bases = lines.get(dnaQuery ? i - 1 : i + 1).replaceAll("[^ACGT]", "");
                assertThat(words.get(1)).isEqualTo(String.valueOf(next));
                // Beside a slash, one base stands more than once.
                if (!lines.get(i).contains("/")) {
                    assertThat(bases).isEqualTo(reverseComplement(dna.substring(last - 1, next)));
                }
                next = last - 1;
            }
        }
        assertThat(next).as("the letters end where the gene does").isEqualTo(6);
    }

    @Test
    void pastedPrimersArePlacedAndAreStillThereAfterBack(Browser browser) {
        store("primed", ">ref\n" + REFERENCE);
        String degenerate = REFERENCE.substring(100, 109) + "N" + REFERENCE.substring(110, 120);
        String twoOff = reverseComplement(REFERENCE.substring(900, 905)
                + reverseComplement(REFERENCE.substring(905, 906))
                + REFERENCE.substring(906, 919)
                + reverseComplement(REFERENCE.substring(919, 920)));
        String primers = "5'-" + degenerate.replaceFirst(".{10}", "$0 ") + "-3'\nrev\t"
                + twoOff.replaceAll("...", "$0 ") + "\nlost GATTACAGGCTTACCATG\n";
        browser.open(client.address(), "new/primers");
        browser.paste("Pasted query", primers);
        browser.choose("Reference", "primed");
        browser.press("Place");

        browser.awaitFirstCells("Queries with no hit", "lost");
        browser.awaitFirstCells("Queries with hits", "primer1" + degenerate, "rev");
        assertThat(browser.rows("Queries with hits").stream().map(row -> row.subList(1, 6)))
                .containsExactly(
                        List.of("20", "1", "ref", "101–120 +", "0"), List.of("20", "1", "ref", "901–920 −", "2"));
        browser.press("primer1");
        browser.press("Letters of alignment 0");
        assertThat(browser.find("pre.letters").getText()).contains("|".repeat(20));

        browser.driver().executeScript("history.go(-3)");
        assertThat(browser.find("[aria-label='Pasted query']").getDomProperty("value"))
                .isEqualTo(primers);
        browser.choose("Most mismatches", "1");
        browser.press("Place");
        browser.awaitFirstCells("Queries with no hit", "rev", "lost");
    }

    @Test
    void twoDroppedGenomesAreComparedWithTheContigsAlongTheReference(Browser browser) {
        String contigs = ">last\n%s\n>first\n%s\n>middle\n%s\n"
                .formatted(
                        REFERENCE.substring(2800),
                        REFERENCE.substring(0, 1000),
                        reverseComplement(REFERENCE.substring(1000, 2800)));
        browser.open(client.address(), "new/training");
        String drop = """
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], 'finished.fa'));
                dataTransfer.items.add(new File([arguments[2]], 'draft.fa'));
                arguments[0].dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
                """;
        browser.driver().executeScript(drop, browser.find(".dropzone"), ">ref\n" + REFERENCE, contigs);
        browser.press("Compare two genomes");
        browser.press("Compare");

        browser.awaitText("3 of 3 in view");
        assertThat(browser.text()).contains("draft.fa against finished.fa", "One to one", "Identity\n100.00%");
        assertThat(List.of(500, 1200, 2600, 3500))
                .allMatch(at -> AlignmentPageTest.colourAt(browser, at, at).equals("#1266ab"));
        assertThat(browser.download("Save SVG: Dot plot")).contains(">middle (−)<", ">first<");

        // The view spans two records on one axis, and the other axis leaves the first of them out.
        browser.type("Query position", "fir:900 to middle:1");
        browser.type("Reference position", "1100-4000");
        browser.press("Go there");
        browser.awaitFirstCells("Alignments", "ref 1,001–2,800");
        assertThat(browser.driver().getCurrentUrl()).endsWith("?x=ref:1100-4000&y=first:900+to+middle:1");

        List<String> shortest = browser.await(() ->
                browser.rows("Chains").size() == 3 ? browser.rows("Chains").getLast() : null);
        assertThat(shortest).containsSequence("ref 1–1,000", "first 1–1,000", "+", "1", "1,000", "100.00%");
        browser.press("Show chain " + shortest.getFirst());
        browser.awaitText("1 of 1 in view");
        browser.awaitFirstCells("Alignments", "ref 1–1,000");
        browser.driver().executeScript("history.go(-2)");
        browser.awaitText("3 of 3 in view");
        browser.field("Order the query along the reference").sendKeys(Keys.SPACE);
        browser.await(() -> browser.text().contains("Opposite strand")
                && AlignmentPageTest.colourAt(browser, 1900, 3100).equals("#c8480b"));
    }

    @Test
    void shortAlignmentsFadeBesideALongOne(Browser browser) {
        String genome = randomBases(random, 40_000);
        String copy =
                genome.substring(0, 30_000) + "N".repeat(4500) + genome.substring(10_000, 10_200) + "N".repeat(5300);
        String run = align(client.upload(">ref\n" + genome), client.upload(">copy\n" + copy));
        browser.open(client.address(), "runs/" + run + "?minColumns=200&minIdentity=0.99");
        browser.awaitText("2 of 2 in view");

        assertThat(AlignmentPageTest.colourAt(browser, 1020, 1020)).isNotEmpty();
        assertThat(AlignmentPageTest.colourAt(browser, 1010, 3460))
                .as("no pixel is fully painted")
                .isEmpty();
        browser.field("Fade short alignments").sendKeys(Keys.SPACE);
        browser.await(() -> !AlignmentPageTest.colourAt(browser, 1010, 3460).isEmpty());
    }

    private void store(String name, String fasta) {
        client.post("sequences?name=" + name.replace(' ', '+'), fasta).expect(201);
    }

    private String align(String reference, String query) {
        return client.submit("alignments?wait=120", "{'reference': '%s', 'query': '%s'}", reference, query)
                .id();
    }

    private String residues(int count) {
        return random.ints(count, 0, 20)
                .mapToObj(i -> AMINO_ACIDS.substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
