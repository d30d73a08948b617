using PvTwin.Formats.Words;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Web.Words;

/// <summary>
/// Writes messages for the reader of a page: dates as the pages have them, and labels for the API's names.
/// </summary>
internal sealed class PageWording(Locale locale) : Wording(isGerman: locale.Language == Language.De)
{
    protected override bool IsForPages => true;

    /// <summary>The label of a channel, an event or a field, in quotation marks; null if the name has none.</summary>
    public string? QuotedLabel(string name)
    {
        var label = Vocabulary.Names.GetValueOrDefault("Channel." + name)
            ?? Vocabulary.Names.GetValueOrDefault("Event." + name)
            ?? Field.Find(form: "", name)?.Label;
        return label is null ? null : locale.T($"“{label.English}”", $"„{label.German}“");
    }

    protected override string WriteDay(DateOnly day) => locale.Day(day);

    protected override string WriteName(ApiName name) => QuotedLabel(name.Text) ?? name.Text;

    protected override string WriteChoice(Enum choice) =>
        choice is Channel ? WriteName(new ApiName(choice.InApi())) : locale.Name(choice);
}
