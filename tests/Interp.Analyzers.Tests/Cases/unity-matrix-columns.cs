using UnityEngine;

class Basis : MonoBehaviour
{
    void Mix(Matrix4x4 p, Matrix4x4 q, float t)
    {
        var m = new Matrix4x4();
        m.SetColumn(0, Vector4.Lerp(p.GetColumn(0), q.GetColumn(0), t)); // expect nothing
        Quaternion turn = m.rotation;
        transform.rotation = turn;
    }
}
