using PvTwin.Model.Words;

namespace PvTwin.Formats.Words;

internal static class Languages
{
    /// <summary>A message for a mail, a calendar or the API. Pages have a wording of their own.</summary>
    public static string In(this Message message, Language language) =>
        message.In(language == Language.De ? Wording.German : Wording.English);
}
