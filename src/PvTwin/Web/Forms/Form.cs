using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvTwin.Model;
using PvTwin.Web.Requests;
using PvTwin.Web.Words;

namespace PvTwin.Web.Forms;

/// <summary>Some fields of the API as a form. What is typed becomes the API's JSON, and the API's refusal comes back to its field.</summary>
public sealed partial class Form : IPostedForm
{
    private readonly PageRequest request;
    private readonly Dictionary<string, string> shown = [],
        faults = [];

    /// <param name="paths">Separated by spaces. One that ends in <c>!</c> is required.</param>
    /// <param name="isQuestion">It changes nothing, so it is sent in the address.</param>
    public Form(PageRequest request, string name, string paths = "", bool isQuestion = false)
    {
        (this.request, Name, IsQuestion) = (request, name, isQuestion);
        Fields =
        [
            .. paths
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(path =>
                    (
                        Field.Find(name, path.TrimEnd('!'))
                        ?? throw new KeyNotFoundException($"fields.psv lacks {path}.")
                    ) with
                    {
                        IsRequired = path[^1] == '!',
                    }
                ),
        ];
        request.Forms.Add(this);
    }

    public string Name { get; }

    public bool IsQuestion { get; }

    public IReadOnlyList<Field> Fields { get; }

    public bool IsSent => (IsQuestion || request.IsPost) && request.Typed(HiddenFields.Action) == Name;

    public bool HasFaults => faults.Count > 0;

    private Locale Locale => request.Locale;

    public string? TextOf(Field field) => IsSent ? request.Typed(field.Path) : shown.GetValueOrDefault(field.Path);

    public string? FaultOf(Field field) => faults.GetValueOrDefault(field.Path);

    /// <summary>Fills the fields, until the form is sent, from an object of the API's shape.</summary>
    public Form Showing<T>(T values)
    {
        foreach (var (path, value) in JsonPath.Leaves(JsonPath.Of(values)))
        {
            if (Fields.FirstOrDefault(field => field.Path == path) is { } field)
            {
                shown[path] = field.Editable(value, Locale);
            }
        }

        return this;
    }

    /// <param name="onto">What the fields are written into. A blank field is removed from it.</param>
    public JsonObject Json(JsonObject? onto = null)
    {
        var json = onto ?? [];
        foreach (var field in Fields)
        {
            var (value, fault) = TextOf(field) is { } text
                ? TypedValue.Read(field, text, Locale)
                : (null, field.IsRequired ? Locale.T("This is needed.", "Diese Angabe wird gebraucht.") : null);
            if (fault is not null)
            {
                faults[field.Path] = fault;
            }

            JsonPath.Set(json, field.Path, value);
        }

        return HasFaults ? throw new FormRefusedException() : json;
    }

    public T Read<T>(JsonObject? onto = null) => Json(onto).As<T>();

    /// <summary>Refuses the form for a reason that only the page knows.</summary>
    public void Require(bool condition, string path, string reason)
    {
        if (!condition)
        {
            faults[path] = reason;
            throw new FormRefusedException();
        }
    }

    bool IPostedForm.TryBlame(InvalidInputException fault)
    {
        var path = $".{fault.Field}.";
        if (
            (
                Fields
                    .Where(field => path.Contains($".{field.Path}.", StringComparison.Ordinal))
                    .MaxBy(field => field.Path.Length)
                ?? Fields.FirstOrDefault(field => $".{field.Path}.".EndsWith(path, StringComparison.Ordinal))
            )
            is not { } blamed
        )
        {
            return false;
        }

        var reason = fault.Message[(fault.Message.IndexOf(": ", StringComparison.Ordinal) + 2)..];
        string Limit(Group number) =>
            Locale.Exact(blamed.Scale * double.Parse(number.Value, CultureInfo.InvariantCulture));
        var text =
            OutOfRange().Match(reason) is { Success: true, Groups: var range } && blamed.IsNumber
                ? $"{Locale.T("must lie between", "muss zwischen")} {Limit(range[1])} {Locale.T("and", "und")} {$"{Limit(range[2])} {Locale.Of(blamed.Unit)}".Trim()}{Locale.T(".", " liegen.")}"
                : Locale.Say(reason);
        faults[blamed.Path] = char.ToUpperInvariant(text[0]) + text[1..];
        return true;
    }

    /// <summary>The API names its limits in its own units, such as euros where the form asks for cents.</summary>
    [GeneratedRegex(@"^\S+ is outside (\S+) to (\S+)\. Give ")]
    private static partial Regex OutOfRange();
}
