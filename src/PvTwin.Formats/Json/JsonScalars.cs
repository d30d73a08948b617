using System.Text.Json;
using System.Text.RegularExpressions;
using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Json;

/// <summary>How JSON must spell each type that is neither an object nor a list.</summary>
internal static partial class JsonScalars
{
    /// <summary>The length of <c>2020-01-31</c>. A longer text has a time too.</summary>
    private const int DateLength = 10;

    public static bool Fits(JsonElement value, Type type)
    {
        var text = TextOf(value);
        if (type.IsEnum)
        {
            return text is not null && WordsOf(type).Contains(text);
        }

        var isNumber = value.ValueKind == JsonValueKind.Number;
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Double => isNumber && value.TryGetDouble(out var number) && double.IsFinite(number),
            TypeCode.Decimal => isNumber && value.TryGetDecimal(out _),
            TypeCode.Int32 => isNumber && value.TryGetInt32(out _),
            TypeCode.Int64 => isNumber && value.TryGetInt64(out _),
            TypeCode.Boolean => value.ValueKind is JsonValueKind.True or JsonValueKind.False,
            TypeCode.String => text is not null,
            _ when type == typeof(DateOnly) => text?.Length == DateLength && value.TryGetDateTime(out _),
            _ when type == typeof(DateTimeOffset) => EndsInOffset(text) && value.TryGetDateTimeOffset(out _),
            _ when type == typeof(Guid) => text is not null && value.TryGetGuid(out _),
            _ => throw Unsupported(type),
        };
    }

    /// <summary>What a value of the type must be, such as "a whole number".</summary>
    public static Message Describe(Type type)
    {
        if (type.IsEnum)
        {
            return JsonKindMessages.OneOf(WordsOf(type));
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Double or TypeCode.Decimal => JsonKindMessages.Number(),
            TypeCode.Int32 or TypeCode.Int64 => JsonKindMessages.WholeNumber(),
            TypeCode.Boolean => JsonKindMessages.TrueOrFalse(),
            TypeCode.String => JsonKindMessages.Text(),
            _ when type == typeof(DateOnly) => JsonKindMessages.Date(),
            _ when type == typeof(DateTimeOffset) => JsonKindMessages.Time(),
            _ when type == typeof(Guid) => JsonKindMessages.Id(),
            _ => throw Unsupported(type),
        };
    }

    /// <returns>Null unless the value is a string.</returns>
    public static string? TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    private static List<string> WordsOf(Type enumType) =>
        [.. Enum.GetValues(enumType).Cast<Enum>().Select(ApiNames.InApi)];

    private static bool EndsInOffset(string? text) => text is not null && TimeWithOffset().IsMatch(text);

    private static NotSupportedException Unsupported(Type type) => new($"{type} is not used in input.");

    [GeneratedRegex(@"T.*(Z|[+-]\d\d(:\d\d)?)$")]
    private static partial Regex TimeWithOffset();
}
