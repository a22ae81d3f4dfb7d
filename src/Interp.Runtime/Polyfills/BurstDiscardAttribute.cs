namespace Unity.Burst;

/// <summary>Unity's attribute for a method that Burst leaves out, declared here because the runtime references no engine.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class BurstDiscardAttribute : Attribute;
