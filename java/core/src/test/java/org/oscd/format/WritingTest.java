package org.oscd.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.necklace.RollUp;

/** Every writer keeps a family as it is, or refuses it. */
final class WritingTest {
  private static final Decomposition Q1 = Decomposition.of(new int[] {0, 1});

  @Test
  void aSetThatIsThereTwiceIsNotMendedAndTheOldFileStays(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("family.scd"), "old");
    Family family =
        new Family(2, List.of(Decomposition.of(new int[] {0, 1, 3}, new int[] {2}, new int[] {2})));
    assertThatThrownBy(() -> FamilyFiles.write(family, file))
        .hasMessage("the compact format cannot hold two chains that start at the same set");
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void damagedFamiliesAreReadBackAsTheyWereOrRefused(Format format) throws IOException {
    int kept = 0;
    for (int seed = 0; seed < 1000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int faults = seed % 4;
      Family family = damaged(random, faults);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try {
        FamilyFiles.write(new FamilyFiles.Contents(family, List.of()), format, out, 1);
      } catch (OscdException e) {
        assertThat(faults).as("seed %d: %s", seed, e).isPositive();
        assertThat(out.size()).isZero();
        continue;
      }
      Family read =
          FamilyFiles.readContents(new ByteArrayInputStream(out.toByteArray()), "file").family();
      assertThat(spelled(read, format))
          .as("seed %d: %s", seed, out.toString(UTF_8))
          .isEqualTo(spelled(family, format));
      kept += faults > 0 ? 1 : 0;
    }
    assertThat(kept).as("damaged families that were kept, of 750").isBetween(100, 740);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void whatIsPastTheReadersLimitsIsRefused(Format format) {
    Decomposition repeated =
        Decomposition.of(Collections.nCopies(503, Q1.chain(0)).toArray(int[][]::new));
    for (List<Decomposition> members : List.of(Collections.nCopies(65, Q1), List.of(repeated))) {
      assertThatThrownBy(() -> write(new Family(1, members), List.of(), format))
          .hasMessageContaining("cannot hold");
    }
  }

  @Test
  void moreNotesThanAreReadAreRefused() {
    assertThatThrownBy(
            () -> write(new Family(1, List.of(Q1)), Collections.nCopies(1001, "a"), Format.COMPACT))
        .hasMessageContaining("more than 1000 notes");
  }

  private static void write(Family family, List<String> notes, Format format) throws IOException {
    FamilyFiles.write(new FamilyFiles.Contents(family, notes), format, new ByteArrayOutputStream());
  }

  /** Returns n and the chains, with repeats. Only the compact format may reorder them. */
  private static String spelled(Family family, Format format) {
    return family.n()
        + " "
        + family.members().stream()
            .map(member -> chains(member).stream().map(Arrays::toString))
            .map(chains -> (format == Format.COMPACT ? chains.sorted() : chains).toList())
            .toList();
  }

  private static List<int[]> chains(Decomposition member) {
    return IntStream.range(0, member.chainCount())
        .mapToObj(member::chain)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns two SCDs, of which both, one or none are rolled up, with so many faults. */
  private static Family damaged(SplittableRandom random, int faults) {
    int n = 1 + random.nextInt(5);
    Decomposition scd = Classical.JORDAN.of(n).unrolled();
    Family listed = new Family(n, List.of(scd, scd.complement(n)));
    int rolled = random.nextInt(3);
    List<Decomposition> members =
        new ArrayList<>(
            IntStream.range(0, 2)
                .mapToObj(i -> (i < rolled ? RollUp.of(listed) : listed).member(i))
                .toList());
    for (int fault = 0; fault < faults; fault++) {
      int i = random.nextInt(2);
      List<int[]> orbits = chains(members.get(i).orbits());
      List<int[]> singles = chains(members.get(i).singles());
      damage(orbits.isEmpty() || random.nextBoolean() ? singles : orbits, n, random);
      members.set(
          i,
          Decomposition.rolledUp(
              members.get(i).rotation(),
              Decomposition.of(orbits.toArray(int[][]::new)),
              Decomposition.of(singles.toArray(int[][]::new))));
    }
    return new Family(faults > 0 && random.nextInt(10) == 0 ? n + 1 : n, members);
  }

  private static void damage(List<int[]> chains, int n, SplittableRandom random) {
    if (chains.isEmpty()) {
      chains.add(new int[random.nextInt(3)]);
      return;
    }
    int c = random.nextInt(chains.size());
    int[] chain = chains.get(c);
    int k = random.nextInt(chain.length + 1);
    IntStream places = IntStream.range(0, chain.length);
    switch (random.nextInt(8)) {
      case 0 -> chains.add(chain);
      case 1 -> chains.remove(c);
      case 2 -> chains.clear();
      case 3 -> chains.set(c, Arrays.copyOf(chain, k));
      case 4 -> chains.set(c, places.map(j -> chain[chain.length - 1 - j]).toArray());
      case 5 -> chains.set(c, places.filter(j -> j != k).map(j -> chain[j]).toArray());
      case 6 ->
          chains.set(c, places.map(j -> j == k ? random.nextInt(1 << n) : chain[j]).toArray());
      default -> chains.add(random.ints(random.nextInt(4), 0, 1 << n).toArray());
    }
  }
}
