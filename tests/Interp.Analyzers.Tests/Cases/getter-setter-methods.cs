using UnityEngine;

class Gait : MonoBehaviour
{
    public Animator rig;
    void Update() => rig.SetFloat("pace", Mathf.Lerp(rig.GetFloat("pace"), 1, 6 * Time.deltaTime)); // expect INTERP006
}
