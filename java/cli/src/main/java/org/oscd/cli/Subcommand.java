package org.oscd.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;
import picocli.CommandLine.Option;

/** What the commands share. Each returns its exit code from {@link #call}. */
abstract class Subcommand implements Callable<Integer> {
  /** Set by {@link Commands#create}. */
  @SuppressWarnings("NullAway.Init")
  Streams streams;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Says why a family lacks a property, if it does. */
  boolean lacks(Path file, Family family, Property property) {
    Optional<Witness> witness = new Verifier(family).check(property);
    witness.ifPresent(
        found -> streams.say(file + " fails the check '" + property + "': " + found.reason()));
    return witness.isPresent();
  }

  /** Returns the index of a member that --members names by its number, which counts from 1. */
  static int memberIndex(Family family, int number) {
    if (number < 1 || number > family.size()) {
      throw new OscdException(
          "--members takes numbers from 1 to " + family.size() + ", not " + number);
    }
    return number - 1;
  }
}
