using System.Numerics;
using QuickStart;

const double Degree = Math.PI / 180;

Console.WriteLine("From (1, 0) to (0, 1), as angle and length:");
Console.WriteLine($"{"t",4}  {"Lerp",17}  {"Nlerp",17}  {"Slerp",17}");
Heading east = new(1, 0), north = new(0, 1);
for (double t = 0; t <= 1; t += 0.25)
{
    Console.WriteLine($"{t:F2}  {Polar(Heading.Lerp(east, north, t))}  {Polar(Heading.Nlerp(east, north, t))}  {Polar(Heading.Slerp(east, north, t))}");
}

Console.WriteLine();
Console.WriteLine("MATLAB's slerp example, ZYX Euler angles (-80, 10, 0) to (80, 70, 70) degrees at t = 0.3:");
Quat start = Quat.Interpolator.FromEulerZyx(-80 * Degree, 10 * Degree, 0);
Quat end = Quat.Interpolator.FromEulerZyx(80 * Degree, 70 * Degree, 70 * Degree);
(double yaw, double pitch, double roll) = Quat.Interpolator.ToEulerZyx(Quat.Slerp(start, end, 0.3));
Console.WriteLine($"({yaw / Degree:F4}, {pitch / Degree:F4}, {roll / Degree:F4})");

Console.WriteLine();
Console.WriteLine("A quarter of the way between two network snapshots:");
Snapshot older = new() { Position = Vector3.Zero, Rotation = Quaternion.Identity, Compass = 350, WeaponId = 1 };
Snapshot newer = new() { Position = new(8, 0, 4), Rotation = Quaternion.CreateFromAxisAngle(Vector3.UnitY, MathF.PI / 2), Compass = 10, WeaponId = 2 };
Snapshot now = Snapshot.Slerp(older, newer, 0.25f);
double turned = Interp.Quaternions.Interpolator.Distance(older.Rotation, now.Rotation);
Console.WriteLine($"position {now.Position}, turned {turned / Degree:F1} deg, compass {now.Compass} deg, weapon {now.WeaponId}");

static string Polar(Heading h) => $"{Math.Atan2(h.Y, h.X) / Degree,6:F2} deg {Math.Sqrt(Heading.Dot(h, h)):F4}";
