package dev.seedwright.bench.training;

import dev.seedwright.bench.Genomes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Prints the tables of docs/scoring.md and docs/training.md, and some of docs/benchmarks-design.md. */
public final class TrainingBenchmark {
    private static final String USAGE = """
            usage: bench/run training SUITE [--data FOLDER]
              statistics         lambda and K, and reversed queries against their E-values
              masker             the built-in masker beside tantan
              rates              known rates recovered from simulated pairs
              models             models of real pairs, with their time and memory
              roc PAIR           ROC curves
              tuning PAIR EFFORT STEP
                                 tuned seeds beside the built-in ones, at one queryStep; not for the mammals
              predictions FILE   the sensitivity of adaptive seeds in a genome such as ecoli.fa, beside planted copies
              designs FILE       seeds that were designed in a genome, beside others
              words FILE         the same for the words of sparse seeds
            PAIR is mammals, bacteria or malaria.""";

    private TrainingBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> words = List.of(args);
        int flag = words.indexOf("--data");
        LocalJobs jobs = new LocalJobs(flag < 0 ? Genomes.DEFAULT_FOLDER : Path.of(words.get(flag + 1)));
        switch (words.isEmpty() ? "" : words.getFirst()) {
            case "statistics" -> {
                System.out.println(ScoringSuites.parameters());
                System.out.println(ScoringSuites.reversedQueries(jobs));
            }
            case "masker" -> System.out.println(ScoringSuites.masker(jobs));
            case "rates" -> System.out.println(ModelSuites.rates(jobs));
            case "models" -> System.out.println(ModelSuites.models(jobs));
            case "roc" -> System.out.println(SeedSuites.roc(jobs, Pair.named(words.get(1))));
            case "tuning" ->
                System.out.println(TuningSuite.run(
                        jobs,
                        Pair.named(words.get(1)),
                        Integer.parseInt(words.get(2)),
                        Integer.parseInt(words.get(3))));
            case "predictions" -> System.out.println(new ReferenceSuites(jobs, words.get(1)).predictions());
            case "designs" -> System.out.println(new ReferenceSuites(jobs, words.get(1)).designs());
            case "words" -> System.out.println(new ReferenceSuites(jobs, words.get(1)).words());
            default -> {
                System.err.println(USAGE);
                System.exit(2);
            }
        }
    }
}
