package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has LaTeX judge whether a picture fits a figure on one page. */
@Tag("slow")
final class LatexTest {
  @ParameterizedTest
  @CsvSource({"6, hasse, true", "7, necklaces, true", "7, table, true", "9, table, false"})
  void aPictureFitsItsFigureUnlessDrawSaysThatItCannot(
      int n, String style, boolean fits, @TempDir Path folder) throws Exception {
    Oscd.needs("pdflatex", Oscd.isInstalled("pdflatex"));
    Oscd.in(folder, "build --kind edge -o @family.txt -n " + n);
    Oscd drawn = Oscd.in(folder, "draw @family.txt -o @picture.tikz --style " + style);
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage{tikz}\\begin{document}
        \\begin{figure}\\input{picture.tikz}\\caption{A family.}\\end{figure}
        \\end{document}
        """);
    Oscd latex =
        Oscd.await(
            new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "paper.tex")
                .directory(folder.toFile())
                .start());
    assertThat(latex.code()).as(latex.out()).isZero();
    assertThat(latex.out()).doesNotContain("Overfull");
    assertThat(latex.out().contains("Float too large")).isEqualTo(!fits);
    assertThat(drawn.err().contains("cannot fit")).isEqualTo(!fits);
  }
}
