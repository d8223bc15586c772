/**
 * From a window of the query to the hits that are worth extending.
 *
 * <p>{@code SeedingStage} takes the window 256 positions at a time. {@code HitFinder} looks up the seed at each position
 * in each index, and lists its hits. An adaptive seed is as long as it must be to be rare (Kiełbasa et al. 2011).
 * One that stays common for longer than chance explains lies in a family of copies, and all its hits are listed, as far
 * as the repeat policy allows.
 *
 * <p>Nearly every hit is chance, so DNA hits go through two tests that read only packed bases. The {@code HitFilter}
 * scores 64 bases around the hit without gaps. The {@code BandScreen}, which {@code HitSieve} runs, is a rough gapped
 * extension over 128 bases. What passes both goes to the {@code HitSink}, best first. Protein hits go there directly.
 *
 * <p>For a large query, {@code LookAhead} first has {@code SortedLookups} do the look-ups and the filter for many windows
 * at once, in the order of the index. That changes the time and nothing else.
 *
 * <p>A mapping's first pass uses {@code SparseSeeding} instead. Its seeds are long and few, so their hits need no sieve, and
 * are only put into groups along diagonals.
 *
 * <p>Listing hits, reading their flanks, the filter and the screen each have a vector kernel and a scalar twin that gives the same answers.
 */
@NullMarked
package dev.seedwright.engine.align.seeding;

import org.jspecify.annotations.NullMarked;
