/** Incremental SAT solvers from Java, through IPASIR. */
@SuppressWarnings("requires-automatic") // JNA and Sat4j declare their names, but no descriptor.
module org.oscd.ipasir {
  requires transitive org.jspecify;
  requires com.sun.jna;
  requires org.ow2.sat4j.core;

  exports org.oscd.ipasir;
}
