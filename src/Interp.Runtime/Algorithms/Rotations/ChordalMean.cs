using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The mean rotation of Markley et al.: the eigenvector of <c>Σ w·q·qᵀ</c> with the largest eigenvalue. Jacobi's
/// method finds it to full accuracy even when two eigenvalues are close, where power iteration stalls.
/// </summary>
internal readonly ref struct ChordalMean
{
    /// <summary>Doubles of working memory: the matrix, and its eigenvectors as rows.</summary>
    public const int Size = 32;

    /// <summary>The number of Jacobi sweeps. Convergence is quadratic, and a 4×4 matrix is diagonal to the last bit after about six.</summary>
    private const int Sweeps = 10;

    private readonly Span<double> matrix, vectors;

    public ChordalMean(Span<double> memory)
    {
        memory.Clear();
        matrix = memory.Slice(0, 16);
        vectors = memory.Slice(16, 16);
        vectors[0] = vectors[5] = vectors[10] = vectors[15] = 1;
    }

    public void Add(Quad rotation, double weight)
    {
        Quad q = rotation.Normalize();
        for (int i = 0; i < matrix.Length; i++)
        {
            matrix[i] += weight * (q[i / 4] * q[i % 4]);
        }
    }

    public Quad Solve()
    {
        // Any number that is not finite reaches the diagonal.
        if (!new Quad(matrix[0], matrix[5], matrix[10], matrix[15]).IsFinite)
        {
            return new(double.NaN, double.NaN, double.NaN, double.NaN);
        }

        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            for (int p = 0; p < 3; p++)
            {
                for (int q = p + 1; q < 4; q++)
                {
                    Annihilate(p, q);
                }
            }
        }

        // The eigenvalues are on the diagonal, which is every fifth element. A tie goes to w, so that it gives the identity.
        int largest = 3;
        for (int i = 0; i < 3; i++)
        {
            if (matrix[5 * i] > matrix[5 * largest])
            {
                largest = i;
            }
        }

        Span<double> mean = vectors.Slice(4 * largest, 4);
        return new Quad(mean[0], mean[1], mean[2], mean[3]).Normalize().Scale(mean[3] < 0 ? -1 : 1);
    }

    private static void Rotate(ref double x, ref double y, double cosine, double sine) => (x, y) = ((cosine * x) - (sine * y), (sine * x) + (cosine * y));

    /// <summary>Turns axes p and q, by the smaller of the angles that make their off-diagonal element zero.</summary>
    private void Annihilate(int p, int q)
    {
        double offDiagonal = matrix[(4 * p) + q];
        if (offDiagonal == 0)
        {
            return;
        }

        double cotangent = (matrix[5 * q] - matrix[5 * p]) / (2 * offDiagonal);
        double tangent = (cotangent < 0 ? -1 : 1) / (Math.Abs(cotangent) + Math.Sqrt((cotangent * cotangent) + 1));
        double cosine = 1 / Math.Sqrt((tangent * tangent) + 1), sine = tangent * cosine;
        for (int k = 0; k < 4; k++)
        {
            Rotate(ref matrix[(4 * k) + p], ref matrix[(4 * k) + q], cosine, sine);
        }

        for (int k = 0; k < 4; k++)
        {
            Rotate(ref matrix[(4 * p) + k], ref matrix[(4 * q) + k], cosine, sine);
            Rotate(ref vectors[(4 * p) + k], ref vectors[(4 * q) + k], cosine, sine);
        }

        matrix[(4 * p) + q] = matrix[(4 * q) + p] = 0;
    }
}
