using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Interp.Generators.Tests.Burst;

/// <summary>Reads one method against Burst's "HPC# overview": what it does that Burst does not support, and what it calls.</summary>
internal sealed class MethodScan
{
    private readonly ClosedMethod method;

    public MethodScan(ClosedMethod method)
    {
        this.method = method;
        MethodBody body = method.Definition.Body;
        CheckTypes(method.Signature);
        CheckTypes(body.Variables.Select(local => method.Close(local.VariableType)));
        FollowStaticConstructor(method.Owner);

        // try/finally is documented as supported.
        if (body.ExceptionHandlers.Any(handler => handler.HandlerType != ExceptionHandlerType.Finally))
        {
            Report(Fault.CatchClause, "catch");
        }

        foreach (Instruction instruction in body.Instructions.Except(body.Instructions.SelectMany(SimpleThrowEndingAt)))
        {
            Check(instruction);
        }
    }

    public List<Finding> Findings { get; } = [];

    public List<ClosedMethod> Callees { get; } = [];

    /// <summary>
    /// The instructions of <c>throw new ArgumentException("literal")</c>, which is the documented form, or none.
    /// A second literal, as <c>nameof</c> gives, is assumed to be as good. The interpolated messages of Burst 1.8.8 are not accepted.
    /// </summary>
    private static List<Instruction> SimpleThrowEndingAt(Instruction last)
    {
        if (last.OpCode != OpCodes.Throw || last.Previous.OpCode != OpCodes.Newobj)
        {
            return [];
        }

        List<Instruction> instructions = [last, last.Previous];
        for (int i = 0; i < ((MethodReference)last.Previous.Operand).Parameters.Count; i++)
        {
            Instruction argument = instructions[^1].Previous;
            if (argument.OpCode != OpCodes.Ldstr)
            {
                return [];
            }

            instructions.Add(argument);
        }

        return instructions;
    }

    private void Check(Instruction instruction)
    {
        switch (instruction.OpCode.Code)
        {
            case Code.Call or Code.Callvirt or Code.Newobj:
                CheckCall(instruction);
                break;
            case Code.Ldsfld or Code.Ldsflda or Code.Stsfld:
                CheckStaticField((FieldReference)instruction.Operand);
                break;
            case Code.Box or Code.Unbox or Code.Unbox_Any or Code.Castclass or Code.Isinst:
                Report(Fault.Boxing, $"{instruction.OpCode} {method.Close((TypeReference)instruction.Operand)}");
                break;
            case Code.Ldftn or Code.Ldvirtftn or Code.Calli:
                Report(Fault.DelegateUse, $"{instruction.OpCode} {instruction.Operand}");
                break;
            case Code.Ldstr:
                Report(Fault.StringUse, $"\"{instruction.Operand}\"");
                break;
            case Code.Throw or Code.Rethrow:
                Report(Fault.IndirectThrow, "an exception that is not made in place from literals");
                break;

            // Documented: a static constructor may fill a static readonly array, which other code may then index.
            case Code.Newarr when !method.IsStaticConstructor:
                Report(Fault.ManagedArray, $"new {method.Close((TypeReference)instruction.Operand)}[]");
                break;

            // Burst accepts typeof, for comparison only, from 1.8.26. Interp does not ask for so new a version.
            case Code.Ldtoken when instruction.Operand is not FieldReference:
                Report(Fault.Reflection, $"typeof({instruction.Operand})");
                break;
        }
    }

    private void CheckCall(Instruction call)
    {
        var target = (MethodReference)call.Operand;
        if (target.DeclaringType.IsArray)
        {
            Report(Fault.ManagedArray, target.DeclaringType.FullName);
            return;
        }

        ClosedMethod callee = method.Close(target);
        if (call.Previous?.OpCode == OpCodes.Constrained)
        {
            CheckConstrainedCall(callee, method.Close((TypeReference)call.Previous.Operand));
        }
        else if (call.OpCode == OpCodes.Callvirt && callee.Definition.IsVirtual)
        {
            Report(Fault.VirtualCall, callee.ToString());
        }
        else
        {
            Follow(callee);
        }
    }

    /// <summary>A call through a type parameter, which is direct if the argument is a struct that implements the method itself.</summary>
    private void CheckConstrainedCall(ClosedMethod callee, TypeReference receiver)
    {
        if (!receiver.Resolve().IsValueType)
        {
            Report(Fault.VirtualCall, callee.ToString());
        }
        else if (callee.ImplementationIn(receiver) is { } implementation)
        {
            Follow(implementation);
        }
        else
        {
            Report(Fault.Boxing, $"{receiver} inherits {callee}");
        }
    }

    private void Follow(ClosedMethod callee)
    {
        MethodDefinition definition = callee.Definition;
        if (method.IsStaticConstructor && definition is { Name: "InitializeArray", DeclaringType.Name: "RuntimeHelpers" })
        {
            return;
        }

        if (definition.HasThis)
        {
            CheckTypes([callee.Owner]);
        }

        if (definition.HasBody && !definition.DeclaringType.IsInFramework())
        {
            Callees.Add(callee);
        }
        else if (AllowedMembers.Contains(definition))
        {
            CheckTypes(callee.Signature);
        }
        else
        {
            Report(Fault.UnlistedMember, callee.ToString());
        }
    }

    private void CheckStaticField(FieldReference reference)
    {
        FieldDefinition field = reference.Resolve();
        TypeReference owner = method.Close(reference.DeclaringType), type = Generics.Close(field.FieldType, owner, []);
        CheckTypes([type is ArrayType { IsVector: true } table ? table.ElementType : type]);
        if (!field.IsInitOnly)
        {
            Report(Fault.MutableStatic, field.FullName);
        }

        if (!field.DeclaringType.IsInFramework())
        {
            FollowStaticConstructor(owner);
        }
        else if (!AllowedMembers.Contains(field))
        {
            Report(Fault.UnlistedMember, field.FullName);
        }
    }

    /// <summary>Burst evaluates all of a type's static fields together, so one managed field spoils the rest.</summary>
    private void FollowStaticConstructor(TypeReference type)
    {
        IEnumerable<MethodDefinition> constructors = type.Resolve().Methods.Where(member => member.IsConstructor && member.IsStatic);
        Callees.AddRange(constructors.Select(constructor => new ClosedMethod(constructor, type, [])));
    }

    private void CheckTypes(IEnumerable<TypeReference> types) => Findings.AddRange(types.SelectMany(TypeRules.Check));

    private void Report(Fault fault, string subject) => Findings.Add(new(fault, subject));
}
