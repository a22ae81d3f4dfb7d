using System.Globalization;

namespace Interp.Runtime.Tests;

/// <summary>The times and rotations of a reference recording.</summary>
internal sealed record Recording(double[] Times, QuatD[] Rotations)
{
    public static Recording Read(string name)
    {
        bool scalarFirst = name is "imu-foot.csv" or "tum-vi.csv";
        double[][] rows =
        [
            .. File.ReadLines(Repository.ReferenceData($"recordings/{name}"))
                .Where(line => line.Length > 0 && (char.IsDigit(line[0]) || line[0] == '-'))
                .Select(line => Array.ConvertAll(line.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries), cell => double.Parse(cell, CultureInfo.InvariantCulture))),
        ];
        return new(
            Array.ConvertAll(rows, row => row[0]),
            Array.ConvertAll(rows, row => scalarFirst ? new QuatD(row[^3], row[^2], row[^1], row[^4]) : new QuatD(row[^4], row[^3], row[^2], row[^1])));
    }
}
