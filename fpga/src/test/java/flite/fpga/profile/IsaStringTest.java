package flite.fpga.profile;

import static flite.fpga.profile.Profiles.assertMistake;
import static flite.fpga.profile.Profiles.read;
import static flite.fpga.profile.Profiles.with;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.fpga.profile.Core.RiscV;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class IsaStringTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rv32i                                | I []
          rv32imac                             | I [M, A, C]
          rv32i_zicsr_zifencei                 | I []
          RV32IMCZicsr_Zifencei                | I [M, C]
          RV32IMC + Zicsr, Zifencei            | I [M, C]
          rv32i2p1_m2p0_c2p0_zicsr2p0_zmmul1p0 | I [M, C]
          rv32i2p1_zmmul1p0                    | I [ZMMUL]
          rv32icm                              | I [M, C]
          rv32e                                | E []
          RV32EC_Zmmul                         | E [C, ZMMUL]
          rv32imfc                             | I [M, C]
          rv32g                                | I [M, A]
          RV32GC                               | I [M, A, C]
          rv32imafdcsu                         | I [M, A, C]
          rv32imcbux_zicntr_zfinx              | I [M, C]
          rv32im_zba_zbb_zca_zcmp_xcvmac       | I [M, C]
          rv32ismepmp                          | I []
          rv32i_zaamo_zve32x_zvl128b           | I []
          """)
  void keepsWhatWeUse(String isa, String meaning) {
    RiscV core = (RiscV) read(with("core = riscv32", "isa = " + isa)).core();
    assertEquals(meaning, core.base() + " " + core.extensions());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rv64gc       | 32-bit cores only
          rv32mc       | expected rv32i, rv32e or rv32g
          imac         | expected rv32i, rv32e or rv32g
          rv32ie       | 'e' is no extension
          rv32i_mul    | 'l' is no extension
          rv32i_mmu    | 'm' is named twice
          rv32im-zicsr | '-zicsr' is no extension
          RV32I[M][C]  | name only the extensions that your core has
          """)
  void refusesWhatNamesNoCore(String isa, String cause) {
    assertMistake(cause, "isa = " + isa, "core = riscv32");
  }
}
