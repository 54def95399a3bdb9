// How the config names the places that new issues go to.

/**
 * A project's web address, or the path in it: `orgs/acme/projects/7`. A pasted one may go on to name a view.
 * Gives the host, the kind of owner, the owner and the number.
 */
export const PROJECT_NAME =
  /^(?:https?:\/\/([\w.:-]+)\/)?(orgs|users)\/(\w[\w-]*)\/projects\/([1-9]\d{0,8})(?:\/|\/views\/\d+)?$/;

/** `#12` or `owner/name#12`. */
export const ISSUE_NAME = /^(\w[\w.-]*\/[\w.-]+)?#([1-9]\d{0,9})$/;
