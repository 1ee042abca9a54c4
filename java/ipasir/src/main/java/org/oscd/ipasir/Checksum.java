package org.oscd.ipasir;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Tells apart the files of solvers that give no version, or the same one. */
final class Checksum {
  private Checksum() {}

  /**
   * Returns a file's name and the first 12 digits of its SHA-256, as native/CMakeLists.txt does.
   */
  static String of(Path file) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(in.readAllBytes());
      return file.getFileName() + " with SHA-256 " + HexFormat.of().formatHex(digest, 0, 6);
    } catch (IOException | NoSuchAlgorithmException e) {
      return file.getFileName() + ", which cannot be read";
    }
  }
}
