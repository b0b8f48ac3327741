package gravogyro.parallel.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Launcher;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          libmpi.so     | MPICH Version:\t4.0.2                                        | -1 | false | true
          libmpi.so     | MPICH Version:\t3.3.2                                        | -1 | false | false
          libmpi.so     | MPI VERSION    : CRAY MPICH version 8.1.28.2 (ANL base 3.4a2) | -1 | false | false
          libmpi_abi.so | MPICH Version:      5.0.2                                    |  1 | true  | true
          libmpi_abi.so | Intel(R) MPI Library 2021.17 for Linux* OS                   |  1 | true  | false
          libother.so   | Another MPI 1.0                                              |  1 | true  | false
          """)
  void aLibraryGetsOnlyHandlesAndAlgorithmsThatItKnows(
      String file, String version, int abi, boolean standard, boolean schedBrucks)
      throws LaunchFailure {
    LibraryKind kind = new LibraryKind(file, version, abi);
    kind.requireFit(Launcher.HYDRA);
    assertEquals(standard, kind.hasStandardAbi());
    assertEquals(schedBrucks, kind.knowsSchedBrucks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /opt/lib/libmpi_abi.so.0 | MPICH Version: 4.2.3 | -1 | a draft of MPI's standard ABI
          mpi_abi                  | MPICH Version: 4.2.3 | -1 | a draft of MPI's standard ABI
          libmpi_abi.so            | MPICH Version: 9.0.0 |  2 | version 2 of MPI's standard ABI
          libmpi_abi.so            | Open MPI v6.0.0      |  1 | belongs to Open MPI
          libmpi.so                | Another MPI 1.0      | -1 | neither Open MPI nor
          """)
  void anyOtherIsRefusedWithTheCause(String file, String version, int abi, String cause) {
    LibraryKind kind = new LibraryKind(file, version, abi);
    LaunchFailure refusal =
        assertThrows(LaunchFailure.class, () -> kind.requireFit(Launcher.HYDRA));
    assertTrue(refusal.reason().contains(cause), refusal.reason());
    assertEquals(2, refusal.exitCode());
  }
}
