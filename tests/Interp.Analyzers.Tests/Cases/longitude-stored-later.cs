class Ship
{
    public double Longitude { get; set; }

    void Move(double[] a, double[] b, double t)
    {
        double between = double.Lerp(a[1], b[1], t); // expect INTERP007
        Longitude = between;
    }

    static Ship Make(double[] a, double[] b, double t)
    {
        double between = a[1] + (b[1] - a[1]) * t; // expect INTERP007
        return new Ship { Longitude = between };
    }
}
