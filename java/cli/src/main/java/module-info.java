/** The oscd command. As a module it sees only the API that any other program sees. */
module org.oscd.cli {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires org.oscd;

  opens org.oscd.cli to
      info.picocli;
}
