/** Finds, checks and builds families of symmetric chain decompositions of the hypercube. */
module org.oscd {
  requires transitive org.oscd.ipasir;
  requires com.carrotsearch.hppc;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.oscd;
  exports org.oscd.catalogue;
  exports org.oscd.compare;
  exports org.oscd.construct;
  exports org.oscd.cube;
  exports org.oscd.figure;
  exports org.oscd.format;
  exports org.oscd.output;
  exports org.oscd.search;
  exports org.oscd.verify;
}
