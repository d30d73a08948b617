using PvTwin.Formats.Words;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Words;

namespace PvTwin.Web.Words;

/// <summary>
/// Writes messages for the reader of a page: dates as the pages have them, and labels for the API's names. A name or
/// a choice that the tables lack stays the API's word.
/// </summary>
internal sealed class PageWording(Locale locale) : Wording(isGerman: locale.Language == Language.De)
{
    protected override bool IsForPages => true;

    protected override string WriteDay(DateOnly day) => locale.Day(day);

    protected override string WriteName(ApiName name) => QuotedLabel(name.Text) ?? name.Text;

    protected override string WriteChoice(Enum choice) =>
        choice is Channel ? WriteName(new ApiName(choice.InApi())) : locale.Name(choice);

    /// <summary>The label of a channel, an event or a field, in quotation marks; null if the name has none.</summary>
    /// <param name="name">For a field, any path that ends in it, such as <c>events[1].priceEurPerKwh</c>.</param>
    private string? QuotedLabel(string name)
    {
        var label = Vocabulary.NameOf(nameof(Channel), name)
            ?? Vocabulary.NameOf("Event", name)
            ?? Field.Find(form: "", name)?.Label;
        return label is null ? null : Render(LocaleWords.Quoted(locale.Of(label)));
    }
}
