package org.oscd.search.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.oscd.OscdException;
import org.oscd.engine.Method;
import org.oscd.engine.Setting;
import org.oscd.engine.Settings;
import org.oscd.engine.exact.ExactMethod;
import org.oscd.engine.layer.matching.MatchingMethod;
import org.oscd.engine.layer.sat.LayeredMethod;
import org.oscd.engine.paper.PaperMethod;
import org.oscd.search.Engine;

/** The engines, each with the settings that it takes. */
final class Engines {
  private record Entry(List<Setting<?>> settings, Function<Settings, Method> setUp) {}

  private Engines() {}

  private static Entry entry(Engine engine) {
    return switch (engine) {
      case AUTO, MATCHING -> new Entry(MatchingMethod.SETTINGS, MatchingMethod::new);
      case LAYERED -> new Entry(LayeredMethod.SETTINGS, LayeredMethod::new);
      case PAPER -> new Entry(PaperMethod.SETTINGS, PaperMethod::new);
      case EXACT -> new Entry(ExactMethod.SETTINGS, ExactMethod::new);
    };
  }

  /** Returns the engine that {@link Engine#AUTO} stands for. */
  static Engine fastest(Settings settings) {
    if (ExactMethod.isNeeded(settings)) {
      return Engine.EXACT;
    }
    return settings.get(Settings.SOLVER).isPresent() ? Engine.LAYERED : Engine.MATCHING;
  }

  static Method setUp(Engine engine, Settings settings) {
    Optional<Setting<?>> foreign = settings.firstOutside(entry(engine).settings);
    if (foreign.isPresent()) {
      List<String> takers =
          Arrays.stream(Engine.values())
              .filter(
                  other -> other != Engine.AUTO && entry(other).settings.contains(foreign.get()))
              .map(Engine::toString)
              .toList();
      throw new OscdException(
          "the "
              + engine
              + " engine does not take "
              + foreign.get()
              + ", which is for: "
              + String.join(", ", takers));
    }
    return entry(engine).setUp.apply(settings);
  }
}
