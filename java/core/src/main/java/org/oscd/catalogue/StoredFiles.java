package org.oscd.catalogue;

import java.io.InputStream;
import org.oscd.OscdException;

/** The files of the stored families, which are an artifact of their own. */
final class StoredFiles {
  private StoredFiles() {}

  static InputStream open(String name) {
    InputStream in =
        StoredFiles.class.getClassLoader().getResourceAsStream("oscd-catalogue/" + name);
    if (in == null) {
      throw new OscdException(
          "the stored family " + name + " is missing; add the artifact org.oscd:oscd-catalogue");
    }
    return in;
  }
}
