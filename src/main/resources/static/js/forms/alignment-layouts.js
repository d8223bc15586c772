// @ts-check
// The forms of the three tasks that are alignments. An empty control leaves the default to the service.
import { modelTitle } from "../models/model-pages.js";
import { titleOf } from "../runs/job.js";
import { masking, name, threads } from "./common-controls.js";
import { checkbox, choice, number, only } from "./controls.js";
import { GENETIC_CODES } from "./genetic-codes.js";
import { chosenLetters, sequenceControl } from "./sequence-controls.js";
/** @import { Choice, Letters } from "./controls.js" */
/** @import { Layout } from "./request-form.js" */
/** @import { Stock } from "./tasks.js" */

const SEEDING = ["adaptive", "maxHits", "queryStep", "partLetters"];
const SCORE_UNITS = ["gaplessThreshold", "gaplessDrop", "gappedDrop", "frameshiftCost"];
const BY_SIZE = ["gaplessThreshold", "partLetters"];
/** The fields whose defaults differ under a mapping. */
const BY_MAPPING = [
  "effort",
  "scoring",
  "bestPerRegion",
  "maxEvalue",
  "keepExactMatches",
  "maxDepth",
  ...SEEDING,
  ...SCORE_UNITS,
];
/** The fields that mean something else, or nothing, for other letters. */
const BY_LETTERS = [
  "scoring",
  "minScore",
  "seeds",
  "seedsFrom",
  "subsetSeeds",
  "subsetSymbols",
  "tune",
  "maxDepth",
  "keepExactMatches",
  "geneticCode",
  ...SEEDING,
  ...SCORE_UNITS,
];
const MOST_MISMATCHES = 8;

/** @type {Letters[]} */
const DNA = ["DNA"];
/** @type {Letters[]} */
const RESIDUES = ["PROTEIN", "TRANSLATED"];

/** @param {Stock} stock @returns {Layout} */
export function searchLayout(stock) {
  const example = "Paste genes or proteins, as FASTA or bare letters\n\n>my_gene\nATGGCTAGCAAAGGAGAAGAACTTTTCACTGGA…";
  return {
    verb: "Search",
    mode: chosenLetters,
    byMode: BY_LETTERS,
    main: [
      sequenceControl("query", stock, { example, hint: "What to search for.", resets: BY_SIZE }),
      sequenceControl("reference", stock, { hint: "The genome or the proteins to search in.", resets: BY_SIZE }),
      geneticCode(),
      frameshiftCost(),
      effort(stock),
      maxEvalue("half"),
    ],
    more: [name(), tune("half"), ...searchSettings(stock), bestPerRegion(), ...limits()],
  };
}

/** @param {Stock} stock @returns {Layout} */
export function genomesLayout(stock) {
  /** @type {Choice[]} */
  const choices = [
    ["ONE_TO_ONE", "One to one, for two genomes"],
    ["MANY_TO_ONE", "Many to one, for reads or contigs"],
    ["ALL", "All local alignments"],
  ];
  const mapping = choice("mapping", "Mapping", choices, {
    hint: "One to one tells which base corresponds to which. All includes each copy of a repeat.",
    width: "half",
    resets: BY_MAPPING,
  });
  return {
    verb: "Compare",
    mode: chosenLetters,
    byMode: BY_LETTERS,
    main: [
      sequenceControl("reference", stock, { hint: "It runs across the dot plot.", resets: BY_SIZE }),
      sequenceControl("query", stock, { hint: "A genome, contigs or long reads.", resets: BY_SIZE }),
      only(DNA, mapping),
      geneticCode(),
      frameshiftCost(),
      name(),
    ],
    more: [effort(stock), tune("half"), ...searchSettings(stock), maxEvalue(), ...limits()],
  };
}

/** @param {Stock} stock @returns {Layout} */
export function primersLayout(stock) {
  const example =
    "Paste one primer to a line, with or without a name\n\n27F AGAGTTTGATCMTGGCTCAG\n1492R TACGGYTACCTTGTTACGACTT";
  /** @type {Choice[]} */
  const counts = Array.from({ length: MOST_MISMATCHES + 1 }, (_, count) => [count, String(count)]);
  return {
    verb: "Place",
    mode: chosenLetters,
    byMode: BY_LETTERS,
    main: [
      sequenceControl("query", stock, {
        example,
        primerPerLine: true,
        hint: "Primers or probes, 5′ to 3′. IUPAC codes and inosine match what they stand for.",
        resets: BY_SIZE,
      }),
      sequenceControl("reference", stock, { hint: "The genome to place them on.", resets: BY_SIZE }),
      choice("maxMismatches", "Most mismatches", counts, {
        hint: "Every site with so many or fewer is found, on both strands. Gaps are not allowed.",
        width: "half",
      }),
      name(),
    ],
    more: [geneticCode(), maxDepth(), ...limits()],
  };
}

/** @param {Stock} stock */
function effort({ presets }) {
  /** @type {Record<number, string>} */
  const remarks = { 1: ", fastest", 9: ", most sensitive" };
  /** @type {Choice[]} */
  const levels = presets.efforts.map(({ level }) => [level, `${level}${remarks[level] ?? ""}`]);
  return choice("effort", "Effort", [[undefined, "The default"], ...levels], {
    hint: "Higher finds weaker similarities, and takes longer.",
    width: "half",
    resets: [...SEEDING, "gaplessThreshold"],
  });
}

/** @param {"half"} [width] */
function maxEvalue(width) {
  return number("maxEvalue", "Highest E-value", {
    placeholder: "0.1",
    hint: "For the whole search, not for each query.",
    width,
    resets: ["gaplessThreshold"],
  });
}

/** @param {"half"} width */
function tune(width) {
  const control = checkbox("tune", "Tune to this pair", {
    hint: "First learn how the two differ, and design seeds and scores for that.",
    width,
    resets: ["seeds", "seedsFrom", "scoring", ...SEEDING, ...SCORE_UNITS],
  });
  return only(DNA, control);
}

function geneticCode() {
  /** @type {Choice[]} */
  const codes = GENETIC_CODES.map(([code, title]) => [code === 1 ? undefined : code, `${code}: ${title}`]);
  return only(
    ["TRANSLATED"],
    choice("geneticCode", "Genetic code", codes, { hint: "The DNA is translated in all six frames.", width: "half" }),
  );
}

function frameshiftCost() {
  const hint = "For skipping a base or reading one twice. 0 allows no frameshifts.";
  return only(
    ["TRANSLATED"],
    number("frameshiftCost", "Cost of a frameshift", { placeholder: "15 under BLOSUM62", hint, width: "half" }),
  );
}

/** @param {Stock} stock */
function searchSettings({ presets, models, designs }) {
  /** @type {Choice[]} */
  const scorings = [
    [undefined, "Default for the sequences"],
    ...presets.scoring.map(
      ({ name, alphabet }) => /** @type {Choice} */ ([{ preset: name }, name, alphabet === "DNA" ? DNA : RESIDUES]),
    ),
    ...models
      .filter(({ training }) => training)
      .map((model) => /** @type {Choice} */ ([{ id: model.id }, `Trained: ${modelTitle(model)}`, DNA])),
  ];
  /** @type {Choice[]} */
  const seedSources = [
    [undefined, "The effort level's"],
    ...designs
      .filter(({ request }) => !request.sparseSpacing)
      .map((job) => /** @type {Choice} */ ([job.id, titleOf(job), job.result.subsetSymbols ? RESIDUES : DNA])),
  ];
  return [
    choice("scoring", "Scoring", scorings, { resets: SCORE_UNITS }),
    number("minScore", "Least score", { placeholder: "From the E-value", resets: ["gaplessThreshold", "maxEvalue"] }),
    masking(),
    choice("seedsFrom", "Seeds", seedSources, { resets: ["seeds", "subsetSeeds", "subsetSymbols", ...SEEDING] }),
    only(
      ["DNA", "PROTEIN"],
      number("maxHits", "Most hits of a seed", {
        placeholder: "The effort level's",
        hint: "More is slower and more sensitive.",
        // A scan of proteins has no maxHits, and its seeds are of fixed length by default rather than by choice.
        resets: (earlier) => ("maxHits" in earlier ? ["partLetters"] : ["partLetters", "adaptive"]),
      }),
    ),
    maxDepth(),
  ];
}

const maxDepth = () =>
  number("maxDepth", "Most copies", { placeholder: "The default", hint: "Of any one stretch of the query." });

const bestPerRegion = () =>
  number("bestPerRegion", "Best hits to keep", { placeholder: "All", hint: "For each stretch of the query." });

const limits = () => [number("maxAlignments", "Most alignments", { placeholder: "100,000,000" }), threads()];
