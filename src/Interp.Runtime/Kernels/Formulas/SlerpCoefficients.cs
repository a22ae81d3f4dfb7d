namespace Interp.Kernels.Formulas;

/// <summary>Printed by tools/coefficients/derive.py, which explains the two forms.</summary>
internal static class SlerpCoefficients
{
    // Pji multiplies s^(2j) x^i. Error in w: 4.5e-08.
    public const float P00 = 3.333238857e-01f;
    public const float P01 = 1.335265971e-01f;
    public const float P02 = 5.546183274e-02f;
    public const float P03 = 3.364310772e-02f;
    public const float P04 = -1.206681447e-02f;
    public const float P05 = 4.416991533e-02f;
    public const float P06 = -3.204861879e-02f;
    public const float P07 = 1.478618586e-02f;
    public const float P10 = 6.910608139e-06f;
    public const float P11 = -3.340274010e-02f;
    public const float P12 = -2.149705980e-02f;
    public const float P13 = -3.538653989e-03f;
    public const float P14 = -2.471723472e-02f;
    public const float P15 = 2.045801728e-02f;
    public const float P16 = -1.247582628e-02f;
    public const float P20 = -8.581135345e-06f;
    public const float P21 = 5.388609831e-04f;
    public const float P22 = -1.619855473e-03f;
    public const float P23 = 8.851796580e-03f;
    public const float P24 = -7.677998613e-03f;
    public const float P25 = 4.437692121e-03f;
    public const float P30 = -1.664948045e-05f;
    public const float P31 = -1.970829292e-05f;
    public const float P32 = 2.680765720e-04f;
    public const float P33 = -3.831993487e-04f;

    // Gi multiplies x^i. Error in z: 2.2e-16.
    public const double G0 = 1.99999999999990319e+00;
    public const double G1 = 3.33333333347083371e-01;
    public const double G2 = 8.88888882030614835e-02;
    public const double G3 = 2.85714459950201713e-02;
    public const double G4 = 1.01584646967830174e-02;
    public const double G5 = 3.85066280404622015e-03;
    public const double G6 = 1.50373980155143832e-03;
    public const double G7 = 7.15187579238401108e-04;
    public const double G8 = -9.03029636732139985e-05;
    public const double G9 = 1.09933424080909639e-03;
    public const double G10 = -2.07237273749745878e-03;
    public const double G11 = 3.48385318371356419e-03;
    public const double G12 = -4.27059598223475737e-03;
    public const double G13 = 3.94668049367172345e-03;
    public const double G14 = -2.62733524013873676e-03;
    public const double G15 = 1.20472081352538491e-03;
    public const double G16 = -3.40392694953858691e-04;
    public const double G17 = 4.57887324305321884e-05;

    // Ti multiplies z^i. Error in z T(z): 1.2e-16.
    public const double T0 = -1.66666666666662633e-01;
    public const double T1 = 8.33333333329148301e-03;
    public const double T2 = -1.98412698266004449e-04;
    public const double T3 = 2.75573167852452141e-06;
    public const double T4 = -2.50518914540677741e-08;
    public const double T5 = 1.60484286504576920e-10;
    public const double T6 = -7.37723157496136703e-13;
}
