import io.github.symjaseries.core.RationalSeries;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;

/**
 * Counts Carlitz compositions with parts 1, 2 and 3: sums in which neighbouring parts differ.
 *
 * <p>The state is the last part, or 0 at the start. Entry (i, j) of the transfer matrix T is x^j if
 * the part j may follow state i. Row 0 of the inverse of I - T counts the walks from the start.
 */
public final class TransferMatrix {
  private static final int LARGEST_PART = 3;
  private static final int TERMS = 16;

  public static void main(String[] args) {
    int states = LARGEST_PART + 1;
    FieldMatrix<RationalSeries> identity =
        MatrixUtils.createFieldIdentityMatrix(powerOfX(0).getField(), states);
    FieldMatrix<RationalSeries> transfer = identity.createMatrix(states, states);
    for (int last = 0; last < states; last++) {
      for (int part = 1; part < states; part++) {
        if (part != last) {
          transfer.setEntry(last, part, powerOfX(part));
        }
      }
    }

    FieldMatrix<RationalSeries> walks =
        new FieldLUDecomposition<>(identity.subtract(transfer)).getSolver().getInverse();
    RationalSeries total = Arrays.stream(walks.getRow(0)).reduce(RationalSeries::add).orElseThrow();
    System.out.println(Arrays.toString(total.toArray()));
  }

  private static RationalSeries powerOfX(int exponent) {
    BigFraction[] terms = new BigFraction[TERMS];
    Arrays.fill(terms, BigFraction.ZERO);
    terms[exponent] = BigFraction.ONE;
    return RationalSeries.of(terms);
  }
}
