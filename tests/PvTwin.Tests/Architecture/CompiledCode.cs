using Mono.Cecil;

namespace PvTwin.Tests.Architecture;

/// <summary>Reads from an assembly which types and methods each type uses.</summary>
internal static class CompiledCode
{
    /// <summary>
    /// Every type that a type names in its signatures, attributes and code, its nested types' included.
    /// </summary>
    public static IEnumerable<TypeReference> TypesUsedBy(TypeDefinition type) =>
        WithNested(type).SelectMany(Mentions).OfType<TypeReference>().SelectMany(Constituents);

    public static IEnumerable<MethodReference> MethodsCalledBy(TypeDefinition type) =>
        WithNested(type).SelectMany(part => part.Methods).SelectMany(Operands).OfType<MethodReference>();

    /// <summary>The namespace and name of the outermost type, without the count of its type parameters.</summary>
    public static string OuterName(TypeReference type) =>
        type.DeclaringType is { } outer ? OuterName(outer) : $"{type.Namespace}.{PlainName(type)}";

    public static string PlainName(TypeReference type) => type.Name.Split('`')[0];

    private static IEnumerable<TypeDefinition> WithNested(TypeDefinition type) =>
        type.NestedTypes.SelectMany(WithNested).Prepend(type);

    private static IEnumerable<object> Operands(MethodDefinition method) =>
        method.HasBody ? method.Body.Instructions.Select(instruction => instruction.Operand) : [];

    private static IEnumerable<TypeReference?> Mentions(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Fields.Select(field => field.FieldType),
            .. InAttributes(type),
            .. type.Methods.SelectMany(InAttributes),
            .. type.Methods.SelectMany(InSignature),
            .. type.Methods.SelectMany(Operands).SelectMany(InOperand),
        ];

    private static IEnumerable<TypeReference> InAttributes(ICustomAttributeProvider member) =>
        member.CustomAttributes.Select(attribute => attribute.AttributeType);

    private static IEnumerable<TypeReference> InSignature(MethodReference method) =>
        [
            method.DeclaringType,
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. (method as GenericInstanceMethod)?.GenericArguments ?? [],
        ];

    private static IEnumerable<TypeReference> InOperand(object operand) =>
        operand switch
        {
            TypeReference type => [type],
            MethodReference method => InSignature(method),
            FieldReference field => [field.DeclaringType, field.FieldType],
            _ => [],
        };

    /// <summary>A list of arrays of a type is made of the list and that type.</summary>
    private static IEnumerable<TypeReference> Constituents(TypeReference type) =>
        type switch
        {
            GenericParameter => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Constituents)],
            TypeSpecification wrapper => Constituents(wrapper.ElementType),
            _ => [type],
        };
}
