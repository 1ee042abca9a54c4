package org.oscd.engine.layer.sat;

import java.util.List;
import java.util.stream.Stream;
import org.oscd.engine.Setting;
import org.oscd.engine.Settings;
import org.oscd.engine.layer.GrowthMethod;
import org.oscd.search.Engine;

/** The layered engine. */
public final class LayeredMethod extends GrowthMethod {
  public static final List<Setting<?>> SETTINGS =
      Stream.concat(GrowthMethod.SETTINGS.stream(), Stream.of(Settings.SOLVER)).toList();

  public LayeredMethod(Settings settings) {
    super(settings, Engine.LAYERED, new SatLayerSolver());
  }

  @Override
  public int maxDimension() {
    return maxDimension(SatLayerSolver.MAX_DIMENSION);
  }

  @Override
  public long bytes() {
    return bytes(SatLayerSolver.BYTES_PER_ARC);
  }
}
