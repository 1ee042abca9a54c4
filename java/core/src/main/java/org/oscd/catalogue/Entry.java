package org.oscd.catalogue;

import org.jspecify.annotations.Nullable;
import org.oscd.cube.Problem;

/**
 * A family that oscd has found.
 *
 * @param file its name in the catalogue, unless it is too large to keep
 * @param sha256 the checksum of the compact file, before compression
 * @param command the command that finds it again, in the {@linkplain Catalogue#foundBy version}
 *     that found it
 */
public record Entry(Problem problem, @Nullable String file, String sha256, String command) {}
