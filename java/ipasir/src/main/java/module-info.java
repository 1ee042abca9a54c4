/** Incremental SAT solvers from Java, through IPASIR. */
// JNA and Sat4j declare their names but no descriptor, and org.oscd is compiled after this module.
@SuppressWarnings({"requires-automatic", "module"})
module org.oscd.ipasir {
  requires transitive org.jspecify;
  requires com.sun.jna;
  requires org.ow2.sat4j.core;

  exports org.oscd.ipasir;
  exports org.oscd.ipasir.dimacs to
      org.oscd;
}
