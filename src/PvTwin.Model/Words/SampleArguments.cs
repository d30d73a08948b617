using System.Reflection;

namespace PvTwin.Model.Words;

/// <summary>A value for each type that an argument may have, with which any entry can be rendered.</summary>
internal static class SampleArguments
{
    private static readonly Dictionary<Type, object> Samples = new()
    {
        [typeof(string)] = "'Sample'",
        [typeof(int)] = 2034,
        [typeof(long)] = 2034L,
        [typeof(double)] = 1234.5,
        [typeof(decimal)] = 1234.5m,
        [typeof(DateOnly)] = new DateOnly(2034, 3, 1),
        [typeof(DateTimeOffset)] = new DateTimeOffset(2034, 3, 1, 12, 0, 0, TimeSpan.Zero),
        [typeof(Guid)] = Guid.Empty,
        [typeof(ApiName)] = new ApiName("peakKwp"),
        [typeof(Message)] = Message.Verbatim("'Inner'"),
    };

    /// <exception cref="NotSupportedException">A message with such an argument could not be stored.</exception>
    public static object For(ParameterInfo parameter) =>
        Of(parameter.ParameterType)
        ?? throw new NotSupportedException($"{parameter.Member.Name} takes a {parameter.ParameterType.Name}.");

    private static object? Of(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return Of(underlying);
        }

        if (type.IsEnum)
        {
            return Enum.GetValues(type).GetValue(0);
        }

        var isList = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>);
        return isList ? ListOf(type.GenericTypeArguments[0]) : Samples.GetValueOrDefault(type);
    }

    private static Array? ListOf(Type itemType)
    {
        if (Of(itemType) is not { } item)
        {
            return null;
        }

        var list = Array.CreateInstance(itemType, length: 1);
        list.SetValue(item, index: 0);
        return list;
    }
}
