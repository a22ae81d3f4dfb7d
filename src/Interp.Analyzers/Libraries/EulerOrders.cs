namespace Interp.Analyzers.Libraries;

/// <summary>How a library reads and takes Euler angles in an order that the caller names.</summary>
/// <param name="Default">The order that it uses if none is named.</param>
/// <param name="ToEulerMethod">The method that reads the angles in a given order.</param>
/// <param name="FactoryType">The type whose <see cref="Library.FromEulerMethod"/> takes an order.</param>
/// <param name="ToQuaternionMethod">The method that turns a value of that type into a quaternion.</param>
internal sealed record EulerOrders(string Default, string ToEulerMethod, string FactoryType, string ToQuaternionMethod);
