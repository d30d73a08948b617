using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Json;

/// <summary>
/// Holds a JSON document against the serialiser's contract for a type. The serialiser's own errors speak of .NET types,
/// and it lets null into lists and reads a time without an offset in the server's zone.
/// </summary>
internal static partial class JsonShape
{
    public static void Check(JsonElement root, Type type)
    {
        try
        {
            Check(root, type, "", allowsNull: false);
        }
        catch (InvalidOperationException)
        {
            throw InvalidInputException.ForWhole(
                "The JSON holds half of a surrogate pair, which is no text. Mend the \\u escapes."
            );
        }
    }

    private static void Check(JsonElement value, Type type, string path, bool allowsNull)
    {
        if (value.ValueKind == JsonValueKind.Null && allowsNull)
        {
            return;
        }

        var info = TwinJson.Options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);
        switch (info.Kind)
        {
            case JsonTypeInfoKind.Object:
                Expect(value.ValueKind == JsonValueKind.Object, path, "an object");
                CheckObject(value, info, path.Length == 0 ? "" : path + ".");
                break;
            case JsonTypeInfoKind.Enumerable:
                Expect(value.ValueKind == JsonValueKind.Array, path, "a list");
                CheckItems(value, info.ElementType!, path);
                break;
            default:
                var (holds, expected) = Scalar(value, info.Type);
                Expect(holds, path, expected);
                break;
        }
    }

    private static void CheckItems(JsonElement list, Type itemType, string path)
    {
        var (index, valueType) = (0, Nullable.GetUnderlyingType(itemType));
        foreach (var item in list.EnumerateArray())
        {
            // Lists of readings are long, so a sound number is passed without building its path.
            if (valueType != typeof(double) || !Scalar(item, valueType).Holds)
            {
                Check(item, itemType, $"{path}[{index}]", allowsNull: valueType is not null);
            }

            index++;
        }
    }

    private static void CheckObject(JsonElement value, JsonTypeInfo declared, string prefix)
    {
        var info = declared.PolymorphismOptions is { } kinds ? Kind(value, kinds, prefix) : declared;
        var fields = info
            .Properties.Where(field => field.Set is not null || field.AssociatedParameter is not null)
            .ToList();
        HashSet<string> seen = [];
        foreach (var given in value.EnumerateObject())
        {
            var path = prefix + InvalidInputException.Quote(given.Name)[1..^1];
            Require.That(seen.Add(given.Name), path, "is given twice.");
            if (info != declared && given.Name == TwinJson.TypeField)
            {
                continue;
            }

            var field = fields.Find(field => field.Name == given.Name)
                ?? throw InvalidInputException.ForField(
                    path,
                    $"is no known field. Known are: {string.Join(", ", fields.Select(known => known.Name))}."
                );
            Require.That(
                info.Type != typeof(SystemCorrected) || given.Value.ValueKind != JsonValueKind.Null,
                path,
                "null would change nothing. Leave the field out, or name it in remove to forget it."
            );
            Check(given.Value, field.PropertyType, path, field.IsGetNullable);
        }

        if (fields.Find(field => field.IsRequired && !seen.Contains(field.Name)) is { } missing)
        {
            throw InvalidInputException.ForField(prefix + missing.Name, "is required.");
        }
    }

    private static JsonTypeInfo Kind(JsonElement value, JsonPolymorphismOptions kinds, string prefix)
    {
        var name =
            value.TryGetProperty(TwinJson.TypeField, out var given) && given.ValueKind == JsonValueKind.String
                ? given.GetString()
                : null;
        var kind = kinds.DerivedTypes.FirstOrDefault(kind => Equals(kind.TypeDiscriminator, name));
        Expect(
            kind.DerivedType is not null,
            prefix + TwinJson.TypeField,
            $"one of {string.Join(", ", kinds.DerivedTypes.Select(known => known.TypeDiscriminator))}"
        );
        return TwinJson.Options.GetTypeInfo(kind.DerivedType!);
    }

    private static (bool Holds, string Expected) Scalar(JsonElement value, Type type)
    {
        var (isNumber, text) = (
            value.ValueKind == JsonValueKind.Number,
            value.ValueKind == JsonValueKind.String ? value.GetString() : null
        );
        if (type.IsEnum)
        {
            var names = Enum.GetValues(type).Cast<Enum>().Select(ApiNames.InApi).ToList();
            return (names.Contains(text ?? ""), $"one of {string.Join(", ", names)}");
        }

        const string Number = "a finite number without quotes, with a decimal point";
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Double => (isNumber && value.TryGetDouble(out var number) && double.IsFinite(number), Number),
            TypeCode.Decimal => (isNumber && value.TryGetDecimal(out _), Number),
            TypeCode.Int32 => (isNumber && value.TryGetInt32(out _), "a whole number"),
            TypeCode.Int64 => (isNumber && value.TryGetInt64(out _), "a whole number"),
            TypeCode.Boolean => (value.ValueKind is JsonValueKind.True or JsonValueKind.False, "true or false"),
            TypeCode.String => (text is not null, "a text in quotes"),
            _ when type == typeof(DateOnly) => (
                text?.Length == 10 && value.TryGetDateTime(out _),
                "a date such as 2020-01-31"
            ),
            _ when type == typeof(DateTimeOffset) => (
                text is not null && EndsInOffset().IsMatch(text) && value.TryGetDateTimeOffset(out _),
                "a time with its offset, such as 2020-01-31T12:00:00+01:00 or 2020-01-31T11:00:00Z"
            ),
            _ when type == typeof(Guid) => (text is not null && value.TryGetGuid(out _), "an id"),
            _ => throw new NotSupportedException($"{type} is not used in input."),
        };
    }

    private static void Expect(bool holds, string path, string expected)
    {
        if (!holds)
        {
            throw path.Length == 0
                ? InvalidInputException.ForWhole($"The JSON must be {expected}.")
                : InvalidInputException.ForField(path, $"must be {expected}.");
        }
    }

    [GeneratedRegex(@"T.*(Z|[+-]\d\d(:\d\d)?)$")]
    private static partial Regex EndsInOffset();
}
