package org.oscd.ipasir;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A native library. One that we did not build may accept the terminate and learn callbacks and
 * never call them, so it is tried out on a pigeonhole formula before anything relies on them.
 */
final class NativeBackend implements Backend {
  /** Nine pigeons in eight holes take any solver thousands of conflicts, but under a second. */
  private static final int HOLES = 8;

  /** A library that cannot be stopped is left to finish its trial in the background after this. */
  private static final long TRIAL_MILLIS = 2000;

  /** Which callbacks the library does call. */
  private record Callbacks(boolean terminate, boolean learn) {}

  private final Pointer library;
  private final String signature;
  private final int features;

  /** Tells which file the solver's code came from. */
  private final Supplier<String> origin;

  private @Nullable Callbacks called;

  private NativeBackend(Pointer library, Supplier<String> origin, @Nullable Callbacks called) {
    this.library = library;
    this.origin = origin;
    this.called = called;
    signature = Shim.shim_signature(library);
    features = Shim.shim_features(library);
  }

  /** Loads one of our adapters from the jar. */
  static NativeBackend bundled(String name) {
    return new NativeBackend(
        Natives.openBundled(name), () -> Natives.origin(name), new Callbacks(true, true));
  }

  static NativeBackend foreign(Path file) {
    return new NativeBackend(Natives.open(file), () -> Checksum.of(file), null);
  }

  @Override
  public String version() {
    return signature.strip() + " (" + origin.get() + ")";
  }

  @Override
  public String signature() {
    return signature;
  }

  @Override
  public boolean supports(Feature feature) {
    return (features & feature.bit) != 0 && (feature != Feature.LEARN || callbacks().learn());
  }

  @Override
  public boolean isInterruptible() {
    return callbacks().terminate();
  }

  @Override
  public Driver newDriver() {
    return new NativeDriver(library, signature);
  }

  private synchronized Callbacks callbacks() {
    if (called == null) {
      AtomicBoolean polled = new AtomicBoolean();
      AtomicBoolean learned = new AtomicBoolean();
      CompletableFuture<Boolean> done = new CompletableFuture<>();
      Thread trial =
          new Thread(
              () -> {
                try {
                  tryOut(polled, learned);
                } catch (SolverException e) {
                  // The failure will come again, and be reported, when the solver is used.
                } finally {
                  done.complete(true);
                }
              },
              "oscd-solver-trial");
      trial.setDaemon(true);
      trial.start();
      done.completeOnTimeout(false, TRIAL_MILLIS, TimeUnit.MILLISECONDS).join();
      called = new Callbacks(polled.get(), learned.get());
    }
    return called;
  }

  private void tryOut(AtomicBoolean polled, AtomicBoolean learned) {
    boolean claimsToLearn = (features & Feature.LEARN.bit) != 0;
    Driver driver = newDriver();
    try {
      for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
        int[] somewhere = new int[HOLES + 1];
        for (int hole = 0; hole < HOLES; hole++) {
          somewhere[hole] = pigeon * HOLES + hole + 1;
          for (int other = hole + 1; other < somewhere[hole]; other += HOLES) {
            driver.add(new int[] {-somewhere[hole], -other, 0}, 0, 3);
          }
        }
        driver.add(somewhere, 0, somewhere.length);
      }
      if (claimsToLearn) {
        driver.setLearn(HOLES * HOLES, clause -> learned.set(true));
      }
      driver.setTerminate(
          () -> {
            polled.set(true);
            return learned.get() || !claimsToLearn;
          });
      driver.solve(new int[0], -1);
    } finally {
      driver.release();
    }
  }
}
