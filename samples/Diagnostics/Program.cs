using System.Numerics;
using Diagnostics;

// Each line shows what one mistake does. Apply the fixes and run this again.
IEnumerable<Vector3> places = Enumerable.Range(1, 1000).Select(i => new Vector3(i, 2, 30));
Report("INTERP001", "players missed, of a thousand in plain sight", places.Count(place => !Guard.CanSee(place, place)), expected: 0);

Quaternion facing = RemotePlayer.Facing(Yaw(160), Yaw(-160), 0.5f);
Report("INTERP002", "degrees turned halfway through a turn of forty", DegreesBetween(Yaw(160), facing), expected: 20);

Quaternion tracked = Headset.Track(Quaternion.Identity, gyroscope: new(0, 10, 0), deltaTime: 0.05f, seenByCamera: Yaw(28));
Report("INTERP003", "length of the orientation after a quick turn", tracked.Length(), expected: 1);

Quaternion held = Keyframes.Slerp(Quaternion.Identity, Quaternion.Identity, 0.5f);
Report("INTERP004", "length of the rotation between equal keys", held.Length(), expected: 1);

Heading heading = Missile.Steer(new(1, 0), new(0, 1), 0.5f);
Report("INTERP005", "length of the heading in a turn", float.Hypot(heading.X, heading.Y), expected: 1);

Report("INTERP006", "metres between a slow and a fast machine's cameras", Chase(frames: 3) - Chase(frames: 48), expected: 0);

float bearing = Turret.Bearing(new(-1, 0.1f), new(-1, -0.1f), 0.5f);
Report("INTERP007", "degrees from the front, aiming straight behind", Math.Abs(float.RadiansToDegrees(bearing)), expected: 180);

Report("INTERP008", "degrees of elevation for a distant target", float.RadiansToDegrees(Catapult.Elevation(distance: 50, speed: 20)), expected: 45);

Report("INTERP010", "brightness halfway through a fade", Fade.Brightness(frame: 30, frameCount: 60), expected: 0.5);

static void Report(string rule, string what, double actual, double expected) =>
    Console.WriteLine($"{rule} {what}: {actual:0.###}, should be {expected}");

static Quaternion Yaw(float degrees) => Quaternion.CreateFromAxisAngle(Vector3.UnitY, float.DegreesToRadians(degrees));

static double DegreesBetween(Quaternion a, Quaternion b) => double.RadiansToDegrees(Interp.Quaternions.Interpolator.Distance(a, b));

// How far the camera gets towards a target 10 m away in a fifth of a second.
static float Chase(int frames)
{
    var camera = new FollowCamera();
    for (int frame = 0; frame < frames; frame++)
    {
        camera.Update(new(10, 0, 0), 0.2f / frames);
    }

    return camera.Position.X;
}
