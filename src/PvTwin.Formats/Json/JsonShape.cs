using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Json;

/// <summary>Checks a JSON document against the serialiser's contract for a type, before it is deserialised.</summary>
/// <remarks>
/// The serialiser alone would not do. Its errors speak of .NET types, it lets null into lists, and it reads a time
/// without an offset in the server's zone.
/// </remarks>
internal static class JsonShape
{
    private const string RootPath = "";

    /// <exception cref="InvalidInputException">Names the path of the first field that does not fit.</exception>
    public static void Check(JsonElement root, Type type)
    {
        try
        {
            CheckValue(root, type, RootPath, allowsNull: false);
        }
        catch (InvalidOperationException)
        {
            // The parser accepts any \u escape, and fails only when the text is asked for.
            throw InvalidInputException.ForWhole(JsonMessages.LoneSurrogate());
        }
    }

    private static void CheckValue(JsonElement value, Type type, string path, bool allowsNull)
    {
        if (value.ValueKind == JsonValueKind.Null && allowsNull)
        {
            return;
        }

        var contract = TwinJson.ContractOf(type);
        if (contract.Kind == JsonTypeInfoKind.Object)
        {
            CheckObject(value, contract, path);
        }
        else if (contract.Kind == JsonTypeInfoKind.Enumerable)
        {
            CheckList(value, contract.ElementType!, path);
        }
        else if (!JsonScalars.Fits(value, contract.Type))
        {
            throw Mismatch(path, JsonScalars.Describe(contract.Type));
        }
    }

    private static void CheckList(JsonElement list, Type itemType, string path)
    {
        if (list.ValueKind != JsonValueKind.Array)
        {
            throw Mismatch(path, JsonKindMessages.List());
        }

        var allowsNull = Nullable.GetUnderlyingType(itemType) is not null;
        var holdsReadings = itemType == typeof(double?);
        var index = 0;
        foreach (var item in list.EnumerateArray())
        {
            // Lists of readings are long, so a valid number passes without its path being built.
            var isValidReading = holdsReadings && JsonScalars.Fits(item, typeof(double));
            if (!isValidReading)
            {
                CheckValue(item, itemType, $"{path}[{index}]", allowsNull);
            }

            index++;
        }
    }

    private static void CheckObject(JsonElement value, JsonTypeInfo declared, string path)
    {
        if (value.ValueKind != JsonValueKind.Object)
        {
            throw Mismatch(path, JsonKindMessages.Object());
        }

        var contract = declared.PolymorphismOptions is { } subtypes ? NamedSubtype(value, subtypes, path) : declared;
        var hasTypeField = contract != declared;
        var fields = contract.Properties.Where(IsSettable).ToList();

        HashSet<string> givenNames = [];
        foreach (var given in value.EnumerateObject())
        {
            var fieldPath = PathOf(path, Printable(given.Name));
            if (!givenNames.Add(given.Name))
            {
                throw InvalidInputException.ForField(fieldPath, JsonMessages.RepeatedField());
            }

            if (hasTypeField && given.Name == TwinJson.TypeField)
            {
                continue;
            }

            var field = FieldNamed(given.Name, fields, fieldPath);
            if (contract.Type == typeof(SystemCorrected) && given.Value.ValueKind == JsonValueKind.Null)
            {
                throw InvalidInputException.ForField(fieldPath, JsonMessages.NullInCorrection());
            }

            CheckValue(given.Value, field.PropertyType, fieldPath, allowsNull: field.IsGetNullable);
        }

        var missing = fields.Find(field => field.IsRequired && !givenNames.Contains(field.Name));
        if (missing is not null)
        {
            throw InvalidInputException.ForField(PathOf(path, missing.Name), JsonMessages.Required());
        }
    }

    /// <summary>The contract of the subtype that the object names in its field <c>type</c>.</summary>
    private static JsonTypeInfo NamedSubtype(JsonElement value, JsonPolymorphismOptions subtypes, string path)
    {
        var name = value.TryGetProperty(TwinJson.TypeField, out var given) ? JsonScalars.TextOf(given) : null;
        foreach (var subtype in subtypes.DerivedTypes)
        {
            if (Equals(subtype.TypeDiscriminator, name))
            {
                return TwinJson.ContractOf(subtype.DerivedType);
            }
        }

        var knownNames = subtypes.DerivedTypes.Select(subtype => $"{subtype.TypeDiscriminator}");
        throw Mismatch(PathOf(path, TwinJson.TypeField), JsonKindMessages.OneOf([.. knownNames]));
    }

    private static JsonPropertyInfo FieldNamed(string name, List<JsonPropertyInfo> fields, string path)
    {
        if (fields.Find(field => field.Name == name) is { } found)
        {
            return found;
        }

        var knownNames = fields.ConvertAll(field => field.Name);
        throw InvalidInputException.ForField(path, JsonMessages.UnknownField(knownNames));
    }

    private static bool IsSettable(JsonPropertyInfo field) =>
        field.Set is not null || field.AssociatedParameter is not null;

    /// <summary>A user's name for a field, made safe as for a quotation, but without the quotes.</summary>
    private static string Printable(string name) => InvalidInputException.Quote(name)[1..^1];

    private static string PathOf(string parent, string field) => parent == RootPath ? field : $"{parent}.{field}";

    private static InvalidInputException Mismatch(string path, Message expected) =>
        path == RootPath
            ? InvalidInputException.ForWhole(JsonMessages.DocumentMustBe(expected))
            : InvalidInputException.ForField(path, JsonMessages.MustBe(expected));
}
