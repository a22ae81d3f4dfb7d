using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <summary>
/// <see cref="InterpolationKind.Transform"/>: a matrix decomposed, so that it blends like a composite of one rotation and four
/// vectors. Every matrix can be composed again from its parts.
/// </summary>
internal struct TransformParts
{
    /// <summary>Below this angle, the first terms of the series are its sine and cosine to double precision.</summary>
    private const double SmallAngle = 1e-5;

    public Quad Rotation;
    public Quad Translation;

    /// <summary>The lengths of the axes. As in Godot, a mirrored matrix has all three negative, or y alone in two dimensions.</summary>
    public Quad Scale;

    /// <summary>The angles by which y leans towards x, and z towards x and towards y.</summary>
    public Quad Shear;

    /// <summary>The fourth coordinate of the axes and of the origin, which is (0, 0, 0, 1) unless the matrix projects.</summary>
    public Quad Projection;

    /// <summary>The two-point blend, which leaves its result in <paramref name="a"/>. The ends are exact.</summary>
    public static void Blend(InterpolationMethod method, MatrixLayout layout, Span<double> a, Span<double> b, double t)
    {
        if (t == 1)
        {
            b.CopyTo(a);
        }
        else if (t != 0 && !AreEqual(a, b, t))
        {
            TransformParts from = Decompose(layout, a), to = Decompose(layout, b);
            new TransformParts
            {
                Rotation = from.Rotation.Blend(RotationKind.FormulaFor(method), to.Rotation, t, Precision.Double),
                Translation = from.Translation.Blend(Formula.Lerp, to.Translation, t, Precision.Double),
                Scale = from.Scale.Blend(Formula.Lerp, to.Scale, t, Precision.Double),
                Shear = from.Shear.Blend(Formula.Lerp, to.Shear, t, Precision.Double),
                Projection = from.Projection.Blend(Formula.Lerp, to.Projection, t, Precision.Double),
            }.Compose(layout, a);
        }
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    public static TransformParts Decompose(MatrixLayout layout, Span<double> elements)
    {
        bool isFlat = layout.Dimension == 2;
        Quad x = Read(layout, elements, 0, out double projectiveX), y = Read(layout, elements, 1, out double projectiveY);
        Quad z = Read(layout, elements, 2, out double projectiveZ), origin = Read(layout, elements, 3, out double projectiveOrigin);
        z = isFlat ? new(0, 0, 1, 0) : z;
        Quad unitX = x.Normalize(), unitY = y.Normalize(), unitZ = z.Normalize();

        // A negative determinant means that the matrix mirrors.
        double signOfY = unitX.Cross(unitY).Dot(unitZ) < -OrthonormalBasis.RoundingNoise ? -1 : 1;
        double signOfOthers = isFlat ? 1 : signOfY;
        unitX = unitX.Scale(signOfOthers);
        unitY = unitY.Scale(signOfY);
        unitZ = unitZ.Scale(signOfOthers);

        OrthonormalBasis frame = OrthonormalBasis.Orthonormalize(unitX, unitY, unitZ);
        double zAlongX = unitZ.Dot(frame.X), zAlongZ = unitZ.Dot(frame.Z);
        return new()
        {
            Rotation = frame.ToRotation(),
            Translation = origin,
            Scale = new(signOfOthers * x.Length, signOfY * y.Length, signOfOthers * z.Length, 0),
            Shear = new(
                ShearAngle(unitY.Dot(frame.X), unitY.Dot(frame.Y)),
                ShearAngle(zAlongX, zAlongZ),
                ShearAngle(unitZ.Dot(frame.Y), Math.Sqrt((zAlongX * zAlongX) + (zAlongZ * zAlongZ))),
                0),
            Projection = new(projectiveX, projectiveY, projectiveZ, projectiveOrigin),
        };
    }

    [MethodImpl(Jit.OptimizedNoInline)]
    public readonly void Compose(MatrixLayout layout, Span<double> elements)
    {
        OrthonormalBasis frame = OrthonormalBasis.FromRotation(Rotation);
        Quad y = Rotate(frame.Y, frame.X, Shear.X), z = Rotate(Rotate(frame.Z, frame.X, Shear.Y), frame.Y, Shear.Z);
        Write(layout, elements, 0, frame.X.Scale(Scale.X), Projection.X);
        Write(layout, elements, 1, y.Scale(Scale.Y), Projection.Y);
        Write(layout, elements, 2, z.Scale(Scale.Z), Projection.Z);
        Write(layout, elements, 3, Translation, Projection.W);
    }

    /// <summary>Whether these are the parts of the same matrix, given that rounding its elements shears it slightly.</summary>
    public readonly bool Matches(in TransformParts other, Precision precision) =>
        Translation.Subtract(other.Translation).IsZero
        && Scale.Subtract(other.Scale).IsZero
        && Projection.Subtract(other.Projection).IsZero
        && RotationKind.Align(Rotation, other.Rotation).Subtract(Rotation).Length <= Precision.DerivedFromDoubles.RelativeStep()
        && Shear.Subtract(other.Shear).Length <= precision.RelativeStep();

    /// <summary>Whether the ends are equal, so that the result is a. False at a t that is NaN, which must show in the result.</summary>
    private static bool AreEqual(Span<double> a, Span<double> b, double t)
    {
        for (int i = 0; i < a.Length; i++)
        {
            if (a[i] != b[i])
            {
                return false;
            }
        }

        return !Ieee754.IsNaN(t);
    }

    /// <summary>The angle, at most 90°, by which an axis with these two components is tilted from perpendicular.</summary>
    private static double ShearAngle(double sideways, double upright) =>
        Math.Abs(sideways) < SmallAngle * upright ? sideways / upright : Math.Atan2(sideways, Math.Abs(upright));

    [MethodImpl(Jit.Inline)]
    private static Quad Rotate(Quad axis, Quad towards, double angle) => Math.Abs(angle) < SmallAngle
        ? towards.ScaleAdd(angle, axis.Scale(1 - (angle * angle / 2)))
        : towards.ScaleAdd(Math.Sin(angle), axis.Scale(Math.Cos(angle)));

    /// <summary>A coordinate that is not stored is zero.</summary>
    [MethodImpl(Jit.Inline)]
    private static Quad Read(MatrixLayout layout, Span<double> elements, int vector, out double projective)
    {
        (int start, int stride, int count) = layout.Locate(vector);
        projective = count > 3 ? elements[start + (3 * stride)] : 0;
        return count == 0 ? default : new(elements[start], elements[start + stride], count > 2 ? elements[start + (2 * stride)] : 0, 0);
    }

    [MethodImpl(Jit.Inline)]
    private static void Write(MatrixLayout layout, Span<double> elements, int vector, Quad value, double projective)
    {
        (int start, int stride, int count) = layout.Locate(vector);
        for (int coordinate = 0; coordinate < count; coordinate++)
        {
            elements[start + (coordinate * stride)] = coordinate < 3 ? value[coordinate] : projective;
        }
    }
}
