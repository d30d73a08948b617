using System.Text.Json;
using System.Text.RegularExpressions;
using PvTwin.Core;
using PvTwin.Formats.Json;
using PvTwin.Formats.Words;
using PvTwin.Model;
using PvTwin.Model.Words;
using PvTwin.Web.Words;

namespace PvTwin.Tests;

public sealed partial class CatalogueTests
{
    private static readonly Catalogue All = HostCatalogue.All;

    private static readonly Locale EnglishPages = new(Language.En);
    private static readonly Locale GermanPages = new(Language.De);

    private static readonly JsonSerializerOptions Storing = MessageJson.WithMessages(TwinJson.Compact, All);

    private static IEnumerable<(CatalogueEntry Entry, Message Message)> Samples =>
        All.Entries.Select(entry => (entry, entry.With(SampleArguments.For)));

    [Fact]
    public void Every_key_is_rendered_in_both_languages()
    {
        var faults = Samples.SelectMany(sample =>
            Faults(sample.Entry, sample.Message).Select(fault => $"{sample.Entry.Key} {fault}")
        );

        faults.ShouldBeEmpty();
        All.Entries.Count.ShouldBeGreaterThan(1000);
    }

    [Fact]
    public void Every_message_says_the_same_after_it_was_stored()
    {
        foreach (var (entry, message) in Samples)
        {
            var stored = JsonSerializer.Deserialize<Message>(JsonSerializer.Serialize(message, Storing), Storing)!;

            stored.Key.ShouldBe(entry.Key);
            stored.English.ShouldBe(message.English);
            stored.In(Wording.German).ShouldBe(message.In(Wording.German));
        }
    }

    [Theory]
    [InlineData("\"Stored as text.\"")]
    [InlineData("""{"key":"Gone.Entry","arguments":{},"text":"Stored as text."}""")]
    [InlineData("""{"key":"InputMessages.TooLong","arguments":{"renamed":3},"text":"Stored as text."}""")]
    [InlineData("""{"key":"InputMessages.TooLong","arguments":{"maxLength":"x"},"text":"Stored as text."}""")]
    [InlineData(
        """
            {"key":"CompositeMessages.Paragraph","arguments":{"sentences":[{"key":"Gone.Entry","arguments":{}}]},
            "text":"Stored as text."}
            """
    )]
    public void A_stored_message_without_a_known_key_stays_readable(string json) =>
        JsonSerializer.Deserialize<Message>(json, Storing)!.In(Wording.German).ShouldBe("Stored as text.");

    [Fact]
    public void Numbers_are_written_for_the_language_and_a_users_text_stays_as_it_is()
    {
        var reason = InputMessages.OutOfRange(12345.5, 0.1, 250, Message.Verbatim("1234.5 on 2020-01-31"));
        var fault = InputMessages.AtLine(1234, reason);

        fault.English.ShouldBe("Line 1234: 12345.5 is outside 0.1 to 250. Give 1234.5 on 2020-01-31.");
        fault
            .In(Wording.German)
            .ShouldBe("Zeile 1234: 12.345,5 liegt nicht zwischen 0,1 und 250. Erwartet: 1234.5 on 2020-01-31.");
    }

    private static IEnumerable<string> Faults(CatalogueEntry entry, Message message)
    {
        if (message.Key != entry.Key)
        {
            yield return "is not one call of Entry.";
        }

        // A piece of a long text that lacks its $ turns the whole into a string, and so loses the arguments.
        var parameters = entry.Parameters.Select(parameter => parameter.Name!).ToHashSet();
        if (!parameters.SetEquals(ArgumentsOf(message.EnglishTemplate)))
        {
            yield return "has other placeholders in English than it has parameters.";
        }

        var shownOnPages = ArgumentsOf(message.PageEnglishTemplate ?? message.EnglishTemplate);
        var inGerman = ArgumentsOf(message.GermanTemplate);
        if (!inGerman.IsSupersetOf(shownOnPages) || !inGerman.IsSubsetOf(parameters))
        {
            yield return "has other placeholders in German than in English.";
        }

        var german = message.In(Wording.German);
        string[] texts = [message.English, german, EnglishPages.Say(message), GermanPages.Say(message)];
        if (texts.Any(string.IsNullOrWhiteSpace))
        {
            yield return "is empty.";
        }

        if (EnglishWord().IsMatch(german))
        {
            yield return $"has English in its German: {german}";
        }

        if (texts.Any(OpenPlaceholder().IsMatch))
        {
            yield return "has a placeholder that is not filled.";
        }
    }

    private static HashSet<string> ArgumentsOf(Template template) =>
        [.. template.Arguments.Select(argument => argument.Key)];

    [GeneratedRegex(@"(?<![\w-])(the|and|of|is|are|with|not|your|for|must)(?![\w-])", RegexOptions.IgnoreCase)]
    private static partial Regex EnglishWord();

    [GeneratedRegex(@"(?<!/)\{\w+(:[^}]*)?\}")]
    private static partial Regex OpenPlaceholder();
}
