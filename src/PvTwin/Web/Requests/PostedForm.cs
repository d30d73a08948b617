using PvTwin.Model;

namespace PvTwin.Web.Requests;

/// <summary>The hidden fields that forms carry.</summary>
internal static class HiddenFields
{
    /// <summary>The token against cross-site request forgery.</summary>
    public const string Token = "token";

    /// <summary>The name of the form or button.</summary>
    public const string Action = "do";

    /// <summary>The id of what a button acts on.</summary>
    public const string Subject = "subject";
}

/// <summary>A form of the page, which can show a refusal at the field that caused it.</summary>
internal interface IPostedForm
{
    bool IsSent { get; }

    /// <returns>False if the fault lies with none of the fields.</returns>
    bool TryBlame(InvalidInputException fault);
}

/// <summary>Stops an action after its form has noted, at each field, what is wrong.</summary>
internal sealed class FormRefusedException : Exception;
